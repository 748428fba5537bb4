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
  target: {name: '{avisID}-{batchID}-{film}-ISO-{picture}', browse: {number: picture}}
  absent-page:
    in: edition
    name: '{avisID}-{date}-{edition}-X{picture}'
    parts:
      metadata: {ending: .mods.xml, content: page-mods}
    browse: {kind: missing, label: 'X{picture}'}
    faults: {name: S25, mismatch: S25, stray-part: S31}

sequences:
  pictures: {of: [page, unmatched-scan, target], from: 1}
  workshift: {from: 1}
  films: {from: 1}
  editions: {from: 1}

rules: {Q1: error, Q2: error, Q3: error, Q4: error, Q5: error}
