/** How many children of one element the tree shows at a time. */
export const PAGE = 200;
