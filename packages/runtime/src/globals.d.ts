/** Bundlers replace `process.env.NODE_ENV`, as they must for relay-runtime itself. */
declare const process: { env: { NODE_ENV?: string } };
