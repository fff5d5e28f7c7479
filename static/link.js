// What the page has to know of its link before the app has read it.

export const link = () => new URLSearchParams(location.hash.slice(1));

/** Whether the link asks for more than the first screen. */
export const linkLeadsOn = () => [...link().keys()].some((key) => key !== "lang" && key !== "units");

/** Whether the link opens on a duty's answer. */
export function linkHasDuty() {
  const keys = link();
  const showsAnswer = !keys.get("view") && ["answer", "all", null].includes(keys.get("ask"));
  return showsAnswer && ["duty", "speed_rpm", "linear_speed_m_s", "shaft_mm"].some((key) => keys.has(key));
}
