name: microfilm
description: A box of scanned newspaper films, with JPEG 2000, MIX, MODS and ALTO.

values:
  batchID: {pattern: '[0-9]+', means: digits}
  film: {pattern: '[0-9]{2}', means: two digits}
  avisID: {pattern: '[^.]+', means: text with no dot}
  date: {date: yyyy-MM-dd, pattern: '[12][0-9]{3}-[0-9]{2}-[0-9]{2}'}
  edition: {pattern: '[0-9]{2}', means: two digits}
  serial: {pattern: '[0-9]{6}', means: six digits}
  picture: {pattern: '[0-9]{4}', means: four digits}
  letter: {pattern: '[A-Z]', means: a capital letter}
  target: {pattern: '[1-9]', means: a digit from 1}
  page: {pattern: '.*?', means: the name of a page}

delivery:
  forms:
    batch: {batch: 'B{batchID}', suffix: '-RT{roundtrip}'}
  faults: {name: S1, stray-file: S3, stray-folder: S3, unknown-folder: S3}

folders:
  workshift:
    name: WORKSHIFT-ISO-TARGET
    required: true
    browse: {listed: false}
    faults: {name: S3, missing: S2, empty: S4, stray-file: S6, stray-folder: S6}
  film:
    name: '{batchID}-{film}'
    required: true
    faults: {name: S13, mismatch: S13, missing: S13, empty: S15, stray-file: S17, stray-folder: S16, unknown-folder: S16}
  targets:
    in: film
    name: FILM-ISO-target
    browse: {title: '{avisID}', listed: false}
    faults: {name: S16, missing: S20, empty: S20, stray-file: S46, stray-folder: S47}
  unmatched:
    in: film
    name: UNMATCHED
    holds: nothing
    browse: {title: '{avisID}', listed: false}
    faults: {name: S16, stray-file: S36, stray-folder: S37}
  edition:
    in: film
    name: '{date}-{edition}'
    required: true
    browse: {title: '{avisID}'}
    faults: {name: S21, missing: S15, empty: S22, stray-file: S24, stray-folder: S32}

files:
  workshift-scan:
    in: workshift
    name: 'Target-{serial}-{picture}'
    required: true
    parts:
      image: {ending: .jp2, content: jp2, faults: {missing: S12, empty-image: S12}}
      mix: {ending: .mix.xml, content: mix, faults: {missing: S11}}
    browse: {kind: target, number: picture}
    faults: {name: S5, missing: S4, stray-part: S6}
    value-faults: {serial: S9, picture: S10}
  film-xml:
    in: film
    name: '{avisID}-{batchID}-{film}'
    required: true
    single: true
    binds: avisID
    parts:
      metadata: {ending: .film.xml, content: film-xml}
    faults: {name: S17, mismatch: S17, missing: S14}
  target:
    in: targets
    name: '{avisID}-{batchID}-{film}-ISO-{target}'
    required: true
    parts:
      image: {ending: .jp2, content: jp2, faults: {missing: S45, empty-image: S48}}
      mix: {ending: .mix.xml, content: mix, faults: {missing: S44}}
    browse: {kind: target, number: target}
    faults: {name: S19, mismatch: S19, missing: S20, stray-part: S46}
  unmatched-scan:
    in: unmatched
    name: '{avisID}-{batchID}-{film}-{picture}[{letter}]'
    parts:
      image: {ending: .jp2, content: jp2, faults: {missing: S35, empty-image: S38}}
      mix: {ending: .mix.xml, content: mix, faults: {missing: S34}}
      metadata: {ending: .mods.xml, need: optional, content: mods}
      alto: {ending: .alto.xml, need: optional, content: alto}
    browse: {kind: unmatched, number: picture, label: '{picture}[{letter}]'}
    faults: {name: S18, mismatch: S18, stray-part: S36}
  edition-xml:
    in: edition
    name: '{avisID}-{date}-{edition}'
    required: true
    single: true
    parts:
      metadata: {ending: .edition.xml, content: edition-mods}
    faults: {name: S24, mismatch: S24, missing: S23}
  page:
    in: edition
    name: '{avisID}-{date}-{edition}-{picture}[{letter}]'
    required: true
    parts:
      image: {ending: .jp2, content: jp2, faults: {missing: S30, empty-image: S33}}
      mix: {ending: .mix.xml, content: mix, faults: {missing: S29}}
      metadata: {ending: .mods.xml, content: page-mods, faults: {missing: S28}}
      alto: {ending: .alto.xml, need: all-or-none, ordered-by: alto, content: alto, faults: {missing: S26, stray-part: S27}}
    browse: {kind: page, number: picture, label: '{picture}[{letter}]'}
    faults: {name: S25, mismatch: S25, missing: S22, stray-part: S31}
  brik:
    in: edition
    # Whatever precedes -brik will do here: P4 ties the brik to a page.
    name: '{page}[-{picture}][{letter}]-brik'
    parts:
      image: {ending: .jp2, content: jp2, faults: {missing: S40, empty-image: S43}}
      mix: {ending: .mix.xml, content: mix, faults: {missing: S39}}
    browse: {kind: brik, number: picture}
    faults: {name: S25, mismatch: S25, stray-part: S41, as-folder: S42}

sequences:
  pictures: {of: [page, unmatched-scan], within: film, number: picture, letter: letter, faults: {gap: Q1, duplicate: Q1, letter: Q2}}
  workshift: {of: workshift-scan, within: workshift, number: picture, per: serial, faults: {gap: Q3}}
  films: {of: film, within: delivery, number: film, faults: {gap: Q4}}
  editions: {of: edition, within: film, number: edition, per: date, faults: {gap: Q5}}

checksums: {sidecar: .md5, faults: {unlisted: S49}}

order: {newspaper: text, alto: boolean, sectionLabels: boolean, films: date-ranges}

checks:
  newspaper: {use: ordered-value, order: newspaper, file: film-xml, value: avisID, rule: O1}
  films: {use: ordered-ranges, order: films, folder: film, date: date, rule: O2}
  metadata: {use: microfilm-metadata}

faults: {name: S3, mismatch: S3, missing: S13, empty: S13, stray-file: S3, stray-folder: S3, stray-part: S3}

rules:
  X1:
    description: Each film.xml, MODS, MIX and ALTO is well-formed, and valid by its schema.
    settings: {versions: 2}
  S1: {description: 'The delivery is named B<batchID>-RT<roundtrip>.'}
  S2: {description: 'WORKSHIFT-ISO-TARGET is there.'}
  S3: {description: 'The top holds only WORKSHIFT-ISO-TARGET, films and the markers.'}
  S4: {description: 'WORKSHIFT-ISO-TARGET holds a scan.'}
  S5: {description: 'A workshift scan is named Target-NNNNNN-NNNN (S7 says the same).'}
  S6: {description: 'WORKSHIFT-ISO-TARGET holds nothing but scans.'}
  S9: {description: 'The serial of a workshift scan has six digits.'}
  S10: {description: 'The last number of a workshift scan has four digits.'}
  S11: {description: 'A workshift scan has its MIX (S8 says the same).'}
  S12: {description: 'A workshift scan has its JP2, and that is not empty.'}
  S13: {description: 'There is a film, and each is named <batchID>-NN.'}
  S14: {description: 'A film has its film.xml.'}
  S15: {description: 'A film has an edition.'}
  S16: {description: 'The folders of a film are editions, FILM-ISO-target and UNMATCHED.'}
  S17: {description: 'The only file of a film is <avisID>-<filmID>.film.xml.'}
  S18: {description: 'An unmatched scan is named after its newspaper, film and picture.'}
  S19: {description: 'A film target is named after its newspaper and film.'}
  S20: {description: 'FILM-ISO-target holds a scan.'}
  S21: {description: 'An edition is named by a date that exists and a number.'}
  S22: {description: 'An edition has a page.'}
  S23: {description: 'An edition has its edition.xml.'}
  S24: {description: 'Apart from scans, the only file of an edition is its edition.xml.'}
  S25: {description: 'A page is named after its newspaper, edition and picture.'}
  S26: {description: 'Each page has ALTO if the order asks for it, or if any page has.'}
  S27: {description: 'No page has ALTO if the order rules it out.'}
  S28: {description: 'A page has its MODS.'}
  S29: {description: 'A page has its MIX.'}
  S30: {description: 'A page has its JP2.'}
  S31: {description: 'A page has no other files.'}
  S32: {description: 'An edition holds no folder.'}
  S33: {description: 'The JP2 of a page is not empty.'}
  S34: {description: 'An unmatched scan has its MIX.'}
  S35: {description: 'An unmatched scan has its JP2.'}
  S36: {description: 'An unmatched scan has no other files.'}
  S37: {description: 'UNMATCHED holds no folder.'}
  S38: {description: 'The JP2 of an unmatched scan is not empty.'}
  S39: {description: 'A brik has its MIX.'}
  S40: {description: 'A brik has its JP2.'}
  S41: {description: 'A brik has no other files.'}
  S42: {description: 'No folder is named as a brik.'}
  S43: {description: 'The JP2 of a brik is not empty.'}
  S44: {description: 'A film target has its MIX.'}
  S45: {description: 'A film target has its JP2.'}
  S46: {description: 'A film target has no other files.'}
  S47: {description: 'FILM-ISO-target holds no folder.'}
  S48: {description: 'The JP2 of a film target is not empty.'}
  S49: {description: 'Each file has a sidecar with its MD5 sum.'}
  O1: {description: 'Each film is of the ordered newspaper.'}
  O2: {description: 'The films pair off with the ordered ranges of dates.'}
  Q1: {severity: warning, description: 'The picture numbers of a film neither skip nor repeat.'}
  Q2: {severity: warning, description: 'A cut picture has the letters A, B and so on.'}
  Q3: {severity: warning, description: 'The workshift scans of one serial do not skip.'}
  Q4: {severity: warning, description: 'Film numbers do not skip.'}
  Q5: {severity: warning, description: 'The edition numbers of a date do not skip.'}
