// The first byte of a point: SEC 1 section 2.3.3.
export const EVEN_Y = 2;
export const ODD_Y = 3;
export const FULL_Y = 4;
