// A download leaves the page as it is, and what it says of the last backup would no longer be true.

document.getElementById("backup").addEventListener("submit", ({ target }) => target.querySelector(".notice")?.remove());
