"use strict";

document.querySelector("[data-tick-all]")?.addEventListener("change", event => {
  for (const box of event.target.form.querySelectorAll("[name=case]")) {
    box.checked = event.target.checked;
  }
});
