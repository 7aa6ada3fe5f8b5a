/** The same as in `deno.json`, which a packed module does not have. */
export const VERSION: string = "0.3.0";
