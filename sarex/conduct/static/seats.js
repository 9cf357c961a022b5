// The page that hands out seats.

document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-print]")) print();
  target.closest("[data-asks]")?.closest(".seat").querySelector("dialog").showModal();
  const button = target.closest("[data-copy]");
  if (!button) return;
  // Plain HTTP has no clipboard API, but copying a selection works everywhere.
  getSelection().selectAllChildren(button.closest(".seat").querySelector(".link"));
  if (document.execCommand("copy")) button.textContent = button.dataset.copied;
});
