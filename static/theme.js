// Sets the theme before the first paint, so that a dark page never flashes white.
{
  const prefersDark = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    let chosen = null;
    try {
      chosen = localStorage.getItem("pratyay-theme");
    } catch {
      // Storage is denied, so the system decides.
    }
    document.documentElement.dataset.theme = chosen ?? (prefersDark.matches ? "dark" : "light");
  };
  prefersDark.addEventListener("change", apply);
  apply();
}
