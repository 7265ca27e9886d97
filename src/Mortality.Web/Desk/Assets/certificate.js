"use strict";

// The form for a birth certificate. It works without this file, but then shows no scan and compares nothing until it is sent.
(() => {
  const form = document.querySelector("form.certificate");
  const scan = form.elements.scan;
  const answer = document.getElementById("answer");
  const record = form.querySelector("button[value=certificate]");
  const pageOf = async response => new DOMParser().parseFromString(await response.text(), "text/html");

  // The kind is taken from the first bytes, as on the server, so that a page named "scan.pdf" is never shown as a page.
  async function show(file) {
    const start = new TextDecoder("latin1").decode(await file.slice(0, 5).arrayBuffer());
    if (start === "%PDF-") {
      const frame = document.createElement("iframe");
      frame.title = file.name;
      frame.tabIndex = -1;
      frame.src = URL.createObjectURL(new Blob([file], { type: "application/pdf" })) + "#navpanes=0&view=FitH";
      return frame;
    }

    const image = document.createElement("img");
    image.alt = scan.dataset.label;
    image.src = URL.createObjectURL(new Blob([file], { type: "image/png" }));
    image.addEventListener("click", () => image.classList.toggle("enlarged"));
    return image;
  }

  scan.addEventListener("change", async () => {
    const files = [...scan.files];
    scan.setCustomValidity(files.some(file => file.size > scan.dataset.largest) ? scan.dataset.tooLarge : "");
    if (scan.reportValidity()) {
      form.elements.surname.focus();
    }

    const chosen = document.getElementById("chosen");
    chosen.tabIndex = files.length > 0 ? 0 : -1;
    chosen.replaceChildren(...await Promise.all(files.map(show)));
  });

  // Answers can overtake each other, and only the last one asked for counts.
  let asked = 0;
  async function compare() {
    const number = ++asked;
    const typed = new URLSearchParams([...new FormData(form)].filter(([name]) => name !== "scan"));
    const response = await fetch(form.dataset.comparison, { method: "POST", body: typed, redirect: "error" }).catch(() => null);
    const page = response?.ok ? await pageOf(response) : null;
    if (number !== asked || !page) {
      return;
    }

    for (const fresh of page.querySelectorAll("[data-compared]")) {
      const shown = document.getElementById(fresh.id);
      if (shown.innerHTML !== fresh.innerHTML) {
        shown.replaceChildren(...fresh.childNodes);
      }
    }
  }

  let pause;
  form.addEventListener("input", () => {
    clearTimeout(pause);
    pause = setTimeout(compare, 150);
  });

  form.addEventListener("keydown", event => {
    if (event.key !== "Enter") {
      return;
    }

    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      form.requestSubmit(record);
    } else if (event.target.matches(".fields input, .fields select")) {
      event.preventDefault();
      const stops = [...form.querySelectorAll(".field input, .field select"), record];
      stops[stops.indexOf(event.target) + 1].focus();
    }
  });

  function fail() {
    const notice = Object.assign(document.createElement("p"), { className: "notice bad", role: "alert", textContent: form.dataset.failure });
    answer.querySelectorAll(".notice").forEach(earlier => earlier.remove());
    answer.append(notice);
  }

  // Sent from here so that the page stays if it is refused: no page can choose the scan again.
  let isSending = false;
  form.addEventListener("submit", async event => {
    event.preventDefault();
    if (isSending) {
      return;
    }

    isSending = true;
    const response = await fetch(form.action, { method: "POST", body: new FormData(form, event.submitter) }).catch(() => null);
    if (response?.redirected && new URL(response.url).searchParams.has("done")) {
      location.assign(response.url);
      return;
    }

    const page = response ? await pageOf(response) : null;
    if (page?.getElementById("answer")) {
      page.querySelector("[data-lost-scans]")?.remove();
      const token = form.querySelector(":scope > input[type=hidden]");
      token.value = page.querySelector("form.certificate > input[type=hidden]").value;
      answer.replaceChildren(...page.getElementById("answer").childNodes);
    } else {
      fail();
    }

    answer.scrollIntoView({ block: "center" });
    isSending = false;
  });
})();
