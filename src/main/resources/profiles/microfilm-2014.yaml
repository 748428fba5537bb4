name: microfilm-2014
description: Scanned newspaper films as the Royal Danish Library went on to accept them.
extends: microfilm

values:
  batchID: {pattern: '[0-9]{12}', means: twelve digits}
  film: {pattern: '[0-9]+', means: digits}
  date: {date: [yyyy-MM-dd, yyyy-MM, yyyy], pattern: '[12][0-9]{3}(?:-[0-9]{2}){0,2}'}

folders:
  targets: {required: true, holds: nothing}

files:
  target: {name: '{avisID}-{batchID}-{film}-ISO-{picture}', required: false, browse: {number: picture}}
  absent-page:
    in: edition
    name: '{avisID}-{date}-{edition}-X{picture}'
    parts:
      metadata: {ending: .mods.xml, content: page-mods}
      image: {ending: .jp2, need: optional, content: jp2, faults: {empty-image: S33}}
      mix: {ending: .mix.xml, need: optional, content: mix}
      alto: {ending: .alto.xml, need: optional, content: alto}
    browse: {kind: missing, label: 'X{picture}'}
    faults: {name: S25, mismatch: S25, missing: S28, stray-part: S31}

sequences:
  pictures: {of: [page, unmatched-scan, target], from: 1}
  workshift: {from: 1}
  films: {from: 1}
  editions: {from: 1}

rules:
  S1: {description: 'The delivery is named B<batchID>-RT<roundtrip>, and the batchID has twelve digits.'}
  S13: {description: 'There is a film, and each is named <batchID>-<number>.'}
  S19: {description: 'A film target is named after its newspaper, film and picture.'}
  S20: {description: 'FILM-ISO-target is there; it may be empty.'}
  S21: {description: 'An edition is named by a day, a month or a year, and a number.'}
  Q1: {severity: error, description: 'The picture numbers of a film, with its targets, run from 1 and neither skip nor repeat.'}
  Q2: error
  Q3: {severity: error, description: 'The workshift scans of one serial run from 1 with no gap.'}
  Q4: {severity: error, description: 'Film numbers run from 1 with no gap.'}
  Q5: {severity: error, description: 'The edition numbers of a date run from 1 with no gap.'}
