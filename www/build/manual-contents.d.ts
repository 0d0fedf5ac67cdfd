declare module "virtual:manual" {
  /** The manual's pages, in order. */
  export const contents: { name: string; title: string }[];
}
