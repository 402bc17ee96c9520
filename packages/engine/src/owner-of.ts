/** The check, value, material or section that a name is of or in: `rod` for `rod.yield.factor`. */
export const ownerOf = (name: string): string => name.replace(/\..*/s, "");
