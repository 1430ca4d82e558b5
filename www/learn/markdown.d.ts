/** A page of the manual, as HTML. */
declare module "*.md" {
  const html: string;
  export default html;
}
