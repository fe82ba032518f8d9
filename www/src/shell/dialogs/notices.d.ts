declare module "virtual:notices" {
  /** Each licence text in the page, with the names of the packages that use it. */
  const notices: { names: string; text: string }[];
  export default notices;
}
