import { answers } from "./answers.js";

document.title = await answers();
