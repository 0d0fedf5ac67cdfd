// The styles of all views, as the text of one sheet.

import base from "./base.css";
import controls from "./controls.css";
import functions from "./functions.css";
import layout from "./layout.css";
import machines from "./machines.css";
import tables from "./tables.css";

export const styles = [base, controls, tables, layout, functions, machines].join("");
