// Added to each page by "beambook serve": loads it again as it was left when the site changes, and shows faults.
"use strict";

(() => {
  /** @typedef {{ error: boolean, place: string, message: string, excerpt: string[], hint: string, language: string }} Notice */
  /** @typedef {{ address: string, x: number, y: number, folds: Record<string, boolean>, tabs: string[] }} View */

  const KEY = "beambook-preview";
  const version = document.currentScript?.dataset.version;
  const host = document.createElement("beambook-faults");
  // The book's styles and the panel's must not touch each other.
  const shadow = host.attachShadow({ mode: "open" });
  const styles = Object.assign(document.createElement("link"), { rel: "stylesheet", href: "/.preview/preview.css" });
  /** @type {EventSource | undefined} */
  let events;

  /** The page's folds, each under its id or else its place among those without one. */
  function folds() {
    let unnamed = 0;
    return new Map([...document.querySelectorAll("details")].map((fold) => [fold.id || `#${unnamed++}`, fold]));
  }

  function reload() {
    events?.close();
    /** @type {View} */
    const view = {
      address: location.href,
      x: scrollX,
      y: scrollY,
      folds: Object.fromEntries([...folds()].map(([name, fold]) => [name, fold.open])),
      tabs: [...document.querySelectorAll('[role="tab"][aria-selected="true"]')].map((tab) => tab.id),
    };
    sessionStorage.setItem(KEY, JSON.stringify(view));
    history.scrollRestoration = "manual";
    location.reload();
  }

  /** Runs after the page's own scripts, which make the tabs and follow the address's anchor. */
  async function restore() {
    /** @type {View | null} */
    const view = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    sessionStorage.removeItem(KEY);
    if (view?.address !== location.href) {
      return;
    }
    for (const [name, fold] of folds()) {
      fold.open = view.folds[name] ?? fold.open;
    }
    for (const tab of view.tabs) {
      document.getElementById(tab)?.click();
    }
    const scroll = () => scrollTo({ left: view.x, top: view.y, behavior: "instant" });
    scroll();
    // Images and fonts change the height of what stands above.
    await new Promise((loaded) => addEventListener("load", loaded));
    await document.fonts.ready;
    scroll();
    history.scrollRestoration = "auto";
  }

  /**
   * @param {string} tag
   * @param {string} className
   * @param {...(Node | string)} content
   */
  function element(tag, className, ...content) {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...content);
    return made;
  }

  /**
   * Errors are shown at once; warnings wait behind their heading.
   * @param {Notice[]} notices
   */
  function show(notices) {
    const failed = notices.some((notice) => notice.error);
    const russian = notices[0]?.language === "ru";
    const failure = russian
      ? "Сборка не удалась; показана последняя исправная страница"
      : "The build failed; this is the last good page";
    const warnings = russian ? "При сборке есть предупреждения" : "The build has warnings";
    const heading = failed ? failure : warnings;
    const panel = element(
      "details",
      failed ? "failed" : "",
      element("summary", "", heading),
      ...notices.map((notice) =>
        element(
          "section",
          notice.error ? "error" : "warning",
          element("p", "place", notice.place),
          element("p", "message", notice.message),
          element("pre", "", notice.excerpt.join("\n")),
          element("p", "hint", notice.hint),
        ),
      ),
    );
    panel.toggleAttribute("open", failed);
    panel.setAttribute("lang", russian ? "ru" : "en");
    shadow.replaceChildren(styles, panel);
    if (notices.length > 0) {
      document.body.append(host);
    } else {
      host.remove();
    }
  }

  /** A browser allows six connections to one server, so a page that is out of sight gives its own up. */
  function listen() {
    events?.close();
    if (document.hidden) {
      return;
    }
    let shown = "";
    events = new EventSource("/.preview/events");
    events.onmessage = ({ data }) => {
      /** @type {{ version: string, notices: Notice[] }} */
      const state = JSON.parse(data);
      if (state.version !== version) {
        reload();
      } else if (data !== shown) {
        shown = data;
        show(state.notices);
      }
    };
  }

  addEventListener("DOMContentLoaded", async () => {
    await restore();
    listen();
    document.addEventListener("visibilitychange", listen);
  });
})();
