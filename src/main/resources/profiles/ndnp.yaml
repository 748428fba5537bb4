name: ndnp
description: A batch of the National Digital Newspaper Program.
extends: mets-alto
chosen-by: {prefix: batch_, holds: '(data/)?((?i:([^/]*_)?batch(_1)?\.xml)|sn[0-9]{8}/.*)'}

values:
  batch:
    pattern: 'batch_[A-Za-z0-9-]+_[A-Za-z0-9_-]+'
    means: 'batch_AWARDEE_KEYWORD, as in batch_dlc_heron, and then _ver01 or nothing'
  lccn: {pattern: '[a-z]{0,3}[0-9]{8,10}', means: 'an LCCN: up to three small letters, then 8 to 10 digits'}
  reel: {pattern: '[0-9]{10}[0-9A-Z]|print', means: '10 digits and then a digit or a capital, or "print"'}
  issue: {pattern: '[0-9]{10}', means: 'a real date as yyyymmdd, and the edition in two digits'}
  page: {pattern: '[0-9]{4}', means: four digits}

delivery:
  forms:
    batch: {suffix: '[_ver{roundtrip}]'}

mets:
  root: data
  folders: [title, other, edition]
  twin: _1
  targets: microfilmReel
  not-scanned: Not digitized
  parts:
    batch: {path: '(data/)?(?i:([^/]*_)?batch(_1)?\.xml)', content: ndnp-batch}
    tiff: {need: all-or-none}
    target-tiff: {ending: [.tif, .tiff], of: targets, content: tiff, rules: {tiff-coding: off, tiff-resolution: off}}
    target-pdf: {ending: .pdf, of: targets, content: pdf, rules: {pdf-text: off}}

checks:
  metadata: {use: ndnp-metadata}

rules:
  delivery-name: {description: The batch is named batch_AWARDEE_KEYWORD.}
  required: {description: 'The batch file is there, and each issue''s folder holds its METS.'}
  issue-repeats: off
  mets-described: off
  page-image: off
  tiff-coding:
    description: 'The TIFF of a page is not compressed, and is grey with one sample of 8 bits.'
    settings: {compression: none, colour: grey, samples: 1, bits: 8}
  tiff-resolution:
    description: 'The TIFF of a page has 300 to 400 dpi. If it states none, it is a warning.'
    settings: {dpi: 300 to 400}
  jp2-coding:
    description: Each JP2 has the programme's coding.
    settings:
      colour: [enumerated greyscale, an ICC profile]
      components: 1
      bit-depth: 8
      origins: 0
      tiles: 1024 x 1024
      wavelet: 9-7 irreversible
      levels: 6
      code-blocks: 64 x 64
      precincts: none
      bypass: on
      layers: 25
      progression: RLCP
  pdf-one-page: {description: Each PDF has exactly one page., settings: {pages: 1}}
  pdf-passive: error
  pdf-text: {severity: warning, description: The PDF of a page has text that can be searched. A blank page has none.}
