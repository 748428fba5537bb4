/**
 * Whether a picture that was asked for `plain` has loaded. One that has not is asked for again, and the server then
 * draws the reason in its place.
 */
export async function loaded(image: HTMLImageElement): Promise<boolean> {
  if (!image.complete) {
    await new Promise((resolve) => {
      image.addEventListener("load", resolve);
      image.addEventListener("error", resolve);
    });
  }
  if (image.naturalWidth > 0) {
    return true;
  }
  image.src = image.src.replace("?plain=true", "");
  return false;
}
