/** The types know this module only by its folder's name, which Node cannot import. */
declare module "selenium-webdriver/remote/index.js" {
  export * from "selenium-webdriver/remote";
}
