export * from "../../api.js";
