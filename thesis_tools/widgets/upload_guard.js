// Stops a file that is too large before the browser sends it. Jupyter would drop the connection, so that the
// kernel never hears of the file, and the upload button would wait for its answer for ever.
if (!window.thesisUploadGuard) {
  window.thesisUploadGuard = (event) => {
    const form = event.target.closest?.(".widget-upload")?.closest(".thesis-upload-form");
    if (!form) return;
    const limit = Number(form.querySelector("[data-upload-limit]").dataset.uploadLimit);

    const refuseIfLarge = (change) => {
      const file = change.target.files[0];
      if (!file || file.size <= limit) return;
      change.stopImmediatePropagation();
      // A hidden text box carries the news to the kernel. The time makes each message differ from the last.
      const box = form.querySelector(".thesis-too-large input");
      box.value = `${Date.now()} ${file.size} ${file.name}`;
      box.dispatchEvent(new Event("change", { bubbles: true }));
    };

    // The widget's file input is not in the page. It can be reached only as the button clicks it.
    const restore = () => delete HTMLInputElement.prototype.click;
    HTMLInputElement.prototype.click = function () {
      restore();
      this.addEventListener("change", refuseIfLarge, { capture: true, once: true });
      this.click();
    };
    setTimeout(restore);
  };
  document.addEventListener("click", window.thesisUploadGuard, true);
}
