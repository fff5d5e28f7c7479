// Keeps an installed app blank for the moment until its link is drawn. Laying out a header that is about to be replaced
// would only delay that.

const longestBlank = 1000;
const { classList } = document.documentElement;

export const unveil = () => classList.remove("veiled");

export function veil() {
  classList.add("veiled");
  setTimeout(unveil, longestBlank);
}
