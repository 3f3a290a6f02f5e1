// Runs inside the page: types a formula, solves it, steps both ways, and reports what was shown.
(async () => {
  const app = document.getElementById("app");
  const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
  async function until(look) {
    while (!look()) {
      if (performance.now() > 120_000) throw new Error(`No ${look} in ${app.textContent}`);
      await pause();
    }
    return look();
  }
  async function press(name) {
    const named = (button) => (button.ariaLabel ?? button.textContent).trim() === name;
    (await until(() => [...document.querySelectorAll("button")].find(named))).click();
    await pause();
  }
  const trail = () =>
    [...document.querySelectorAll("[data-literal]")].map(({ dataset }) => Number(dataset.literal));

  const editor = await until(() => document.querySelector(".cm-content"));
  editor.focus();
  const modifier = navigator.platform.startsWith("Mac") ? "metaKey" : "ctrlKey";
  editor.dispatchEvent(new KeyboardEvent("keydown", { key: "a", [modifier]: true }));
  await pause();
  document.execCommand("insertText", false, "p & (p -> q) & (q -> !r)");
  await until(() => app.textContent.includes("3 variables"));

  await press("Run");
  await press("Go to end");
  const { verdict } = (await until(() => document.querySelector("[data-verdict]"))).dataset;
  const end = trail();
  while (trail().length === end.length) await press("Step back");
  const back = trail();
  await press("Step forward");
  return JSON.stringify({ verdict, end, back, forward: trail() });
})();
