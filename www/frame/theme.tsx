// The choice between light and dark. Until one is made, the site follows the system.

import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { readNote, writeNote } from "../documents/notes.js";
import { themeOfVersion1 } from "../documents/version1.js";

const KEY = "cofactor.theme.1";
const darkSystem = matchMedia("(prefers-color-scheme: dark)");

function storedTheme(): string {
  const theme = readNote("localStorage", KEY) ?? themeOfVersion1();
  if (theme === "dark" || theme === "light") return theme;
  return darkSystem.matches ? "dark" : "light";
}

export function ThemeButton(): JSX.Element {
  const [theme, setTheme] = useState(storedTheme);
  useEffect(() => {
    darkSystem.addEventListener("change", () => setTheme(storedTheme()));
    addEventListener("storage", ({ key }) => key === KEY && setTheme(storedTheme()));
  }, []);
  useLayoutEffect(() => void (document.documentElement.style.colorScheme = theme), [theme]);
  const flip = (): void => {
    const other = theme === "dark" ? "light" : "dark";
    writeNote("localStorage", KEY, other);
    setTheme(other);
  };
  return <button onClick={flip}>{theme === "dark" ? "Light" : "Dark"}</button>;
}
