import { answers } from "./answers.js";

// CommonJS allows no `await` at the top.
answers().then(console.log);
