# What every profile starts from. A profile may change any of it.
name: common

values:
  roundtrip: {pattern: '[0-9]+', means: a number}

delivery:
  faults: {name: delivery-name}

files:
  transfer-complete: {name: transfer_complete, checksum: ignored}
  transfer-acknowledged: {name: transfer_acknowledged, checksum: ignored}

checksums:
  faults: {unlisted: file-listed}

# The rule for each kind of fault, wherever a folder or a file names no other.
faults:
  name: names
  mismatch: name-agrees
  missing: required
  empty: required
  stray-file: no-strays
  stray-folder: no-strays
  stray-part: no-strays

rules:
  delivery-name: {description: The delivery's name has the required form.}
  names: {description: Each folder and file has a name of the required form.}
  name-agrees: {description: A name agrees with the folders that it lies in.}
  required: {description: Each required file and folder is there and no folder is empty.}
  no-strays: {description: There is no file or folder that the layout has no place for.}
  no-litter:
    severity: warning
    description: There is nothing that a file manager left behind, such as .DS_Store or Thumbs.db.
  names-distinct:
    severity: warning
    description: No two names in a folder differ only in case, since they become one on Windows and macOS.
  plain-files:
    description: All is plain files and folders that can be read, with distinct names in UTF-8.
  passed-over:
    severity: notice
    description: Layout rules do not run below a misnamed folder.
  other-profile:
    severity: notice
    description: Names that fail this profile but fit a related one are pointed out.
  no-manifest:
    severity: notice
    description: Without a checksum file, nothing shows that the files arrived unchanged.
  manifest-usable: {description: A checksum file holds at least one checksum that can be used.}
  manifest-line: {description: Each line of the checksum file is a sum and a path.}
  manifest-path: {description: Each path in the checksum file stays inside the delivery.}
  manifest-conflict: {description: No path has two different checksums.}
  sum-agrees: {description: Each file has the sum that is given for it.}
  file-listed: {description: Each file has a checksum.}
  file-present: {description: Each file that has a checksum is there.}
  bag-declaration: {description: 'A bag declares BagIt 0.97 or 1.0, and the encoding of its tag files.'}
  bag-manifest: {description: A bag has a manifest of a known algorithm.}
  bag-oxum: {description: A bag's Payload-Oxum gives the bytes and the number of its files.}
  file-finishes: {description: Reading a file stays within the limits of time and memory.}
  picture-whole: {description: No picture has lost data.}
  picture-draws: {severity: notice, description: Each picture that is whole can be drawn as it is.}
  pictures-decoded: {severity: notice, description: Damage inside a picture shows only when it is decoded.}
  page-not-blank: {severity: notice, description: A page is not blank.}
  page-not-dark: {severity: notice, description: A page is not very dark.}
  page-not-light: {severity: notice, description: A page is not very light.}
  page-not-repeated: {severity: notice, description: No two pages show the same picture.}
