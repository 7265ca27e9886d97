"use strict";

// Shortcuts and conveniences only: every page works without this file.
const typing = element => element.matches("textarea, select, input:not([type=radio], [type=checkbox])");

document.documentElement.classList.add("keys");

document.addEventListener("keydown", event => {
  if (typing(event.target)) {
    if (event.key === "Escape") {
      event.target.blur();
    }
    return;
  }

  // A held key must not decide the cases that follow.
  if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) {
    return;
  }

  // On an AZERTY keyboard the digits need Shift.
  const key = /^Digit\d$/.test(event.code) && event.key !== "/" ? event.code.slice(-1) : event.key.toLowerCase();
  const target = document.querySelector(`[data-key="${CSS.escape(key)}"]`);
  if (!target) {
    return;
  }

  event.preventDefault();
  if (target.matches("summary")) {
    target.click();
    const field = target.parentElement.open && target.parentElement.querySelector("select, input:not([type=hidden])");
    (field || target).focus();
  } else if (typing(target)) {
    target.focus();
    target.select();
  } else {
    target.click();
  }
});

// Enter in a panel presses that panel's button, and in the note hands the keyboard back to the shortcuts.
document.querySelector("form.decide")?.addEventListener("keydown", event => {
  if (event.key === "Enter" && !event.shiftKey && event.target.matches("input:not([type=file]), textarea, select")) {
    event.preventDefault();
    const button = event.target.closest("details")?.querySelector("button");
    if (button) {
      button.click();
    } else {
      event.target.blur();
    }
  }
});

// A typed birth date shows the age that it gives, before anything is recorded.
for (const output of document.querySelectorAll("output[data-age-from]")) {
  const field = output.form.elements[output.dataset.ageFrom];
  field.addEventListener("input", async () => {
    const born = field.value;
    const answer = await fetch(`${output.dataset.address}?born=${encodeURIComponent(born)}`, { redirect: "error" }).catch(() => null);
    const text = answer?.ok ? await answer.text() : "";
    if (field.value === born) {
      output.value = text;
    }
  });
}

// Searching the register loads the page again, which would lose what was typed.
const typed = document.querySelectorAll("#decide [name=by], #decide [name=note]");
document.querySelector("#register form")?.addEventListener("submit", () => {
  sessionStorage.setItem(location.pathname, JSON.stringify([...typed].map(field => field.value)));
});
JSON.parse(sessionStorage.getItem(location.pathname))?.forEach((value, index) => {
  typed[index].value = value;
});
sessionStorage.removeItem(location.pathname);

document.querySelector("[data-print]")?.addEventListener("click", () => print());
