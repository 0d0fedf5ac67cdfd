export * from "../../lite/api.js";
