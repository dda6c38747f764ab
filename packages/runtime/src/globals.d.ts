/** Bundlers replace `process.env.NODE_ENV`, as they must for relay-runtime itself. */
declare const process: { env: { NODE_ENV?: string } };

/** Every host has timers. A server has no window. */
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare const window: unknown;
