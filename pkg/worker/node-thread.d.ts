import "../node.js";
