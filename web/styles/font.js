// A font face declared in a shadow root is ignored, and a sandboxed frame may not fetch one.
// Bytes given to the document work everywhere.

import inter from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2";

document.fonts.add(new FontFace("sattrail Inter", inter, { weight: "100 900" }));
