/** How far one move of the player goes. */
export const LEVELS = ["event", "pair", "key"] as const;
export type Level = (typeof LEVELS)[number];
