name: translatio
description: Digitised books, periodicals and single documents with METS and transcripts.
chosen-by: {folder: digital_obj}

values:
  name: {pattern: '.+?', means: any text}
  ID: {pattern: '(?:(?!_-_)[A-Za-z0-9_-])+', means: 'letters (a to z), digits, _ and -, but never _-_'}
  issue: {pattern: '[0-9]{2}-[0-9]{3}', means: 'two digits, a hyphen and three digits'}
  series: {pattern: 'futur|TN', means: futur or TN}
  other: {pattern: '[0-9]{7}', means: seven digits}
  number: {pattern: '[0-9]{4}', means: four digits}

delivery:
  forms:
    collection: {batch: '{name}', suffix: '[-RT{roundtrip}]'}

folders:
  objects: {name: digital_obj, required: true, holds: a-file}
  books: {in: objects, name: books, holds: nothing}
  book: {in: books, name: '{ID}', endings: [.jpg, .txt], browse: {edition: book}}
  periodicals: {in: objects, name: periodicals, holds: nothing}
  periodical: {in: periodicals, name: '{ID}'}
  issue: {in: periodical, name: 'anno{issue}', endings: [.jpg, .txt], browse: {title: '{ID}'}}
  others: {in: objects, name: others, holds: nothing}
  other: {in: others, name: '{series}-o-{other}', endings: [.jpg, .txt], browse: {edition: other}}
  transcripts:
    name: transcripts
    required: true
    faults: {missing: support, empty: support, stray-file: extras, stray-folder: extras}
  xml: {name: xml, required: true, holds: a-file}

files:
  book-page:
    in: book
    name: 'page_{number}'
    parts:
      image: {name: 'page_master_{number}', ending: .jpg, content: jpeg}
      screen: {name: 'page_screen_{number}', ending: .jpg, content: jpeg}
      overview: {name: 'page_overview_{number}', ending: .jpg, content: jpeg}
      thumb: {name: 'page_thumb_{number}', ending: .jpg, content: jpeg}
      text: {name: 'page_ocr_{number}', ending: .txt, need: optional, content: text}
    browse: {kind: page, number: number}
    faults: {missing: page-set}
  issue-page:
    in: issue
    name: 'page_{number}'
    parts:
      image: {name: 'page_master_{number}', ending: .jpg, content: jpeg}
      screen: {name: 'page_screen_{number}', ending: .jpg, content: jpeg}
      overview: {name: 'page_overview_{number}', ending: .jpg, content: jpeg}
      thumb: {name: 'page_thumb_{number}', ending: .jpg, content: jpeg}
      text: {name: 'page_ocr_{number}', ending: .txt, content: text}
    browse: {kind: page, number: number}
    faults: {missing: page-set}
  article:
    in: [book, issue]
    name: 'obj_{number}'
    parts:
      image: {ending: .jpg, content: jpeg}
      text: {name: 'obj_ocr_{number}', ending: .txt, content: text}
    browse: {kind: article, number: number}
    faults: {missing: page-set}
  picture:
    in: [book, issue]
    name: 'image_{number}'
    parts:
      image: {ending: .jpg, content: jpeg}
    browse: {kind: picture, number: number}
  other-page:
    in: other
    name: '{number}'
    parts:
      image: {name: '{number}_screen', ending: .jpg, content: jpeg}
      overview: {name: '{number}_overview', ending: .jpg, content: jpeg}
      thumb: {name: '{number}_thumb', ending: .jpg, content: jpeg}
    browse: {kind: page, number: number}
    faults: {missing: page-set}
  transcript: {in: transcripts, name: '{ID}_-_transcript.xml', content: transcript}
  register:
    in: transcripts
    name: monumentum.xml
    required: true
    empty-is-missing: true
    content: register
    faults: {missing: support}
  stylesheet: {in: transcripts, name: trans_num.xslt, required: true, empty-is-missing: true, faults: {missing: support}}
  css: {in: transcripts, name: trans_num.css, required: true, empty-is-missing: true, faults: {missing: support}}
  arrow: {in: transcripts, name: arrow003.png, required: true, empty-is-missing: true, faults: {missing: support}}
  # The check translatio-metadata follows the hrefs of these.
  mets: {in: xml, name: '{ID}.xml', content: mets, settings: {verify-files: off}}
  issue-mets: {in: xml, name: '{ID}_-_anno{issue}.xml', content: mets, settings: {verify-files: off}}
  other-mets: {in: xml, name: 'other_-_TN-o-{other}.xml', content: mets, settings: {verify-files: off}}
  persons: {in: xml, name: name_pnd.xml, content: authority-list}
  places: {in: xml, name: places_swd.xml, content: authority-list}
  translations: {in: xml, name: tn_uebersetzungen_utf8.xml, content: authority-list}

sequences:
  pages: {of: [book-page, issue-page, other-page], within: [book, issue, other], number: number, from: 1, faults: {gap: numbering}}
  articles: {of: article, within: [book, issue], number: number, from: 1, faults: {gap: numbering}}
  pictures: {of: picture, within: [book, issue], number: number, from: 1, faults: {gap: numbering}}

pairs:
  mets: {each: [book, periodical], partner: mets, by: ID, faults: {missing: mets-pair, orphan: mets-pair, duplicate: mets-pair}}
  other-mets: {each: other, partner: other-mets, by: other, faults: {missing: mets-pair, orphan: mets-pair, duplicate: mets-pair}}
  issue-mets: {each: issue, partner: issue-mets, by: [ID, issue], faults: {orphan: mets-pair}}
  transcripts: {each: book, partner: transcript, by: ID, faults: {orphan: extras}}

checksums: {manifest: MD5SUMS.txt, required: false}

checks:
  metadata: {use: translatio-metadata}

faults: {mismatch: names, missing: folders, empty: folders, stray-file: stray, stray-folder: stray, stray-part: stray}

rules:
  names: {description: 'Each object, issue, .jpg and .txt has a name of the required form.'}
  folders: {description: 'digital_obj and xml hold files, and no object or issue is empty.'}
  stray: {description: There is nothing that the layout has no place for.}
  extras: {severity: warning, description: transcripts holds only the support files and transcripts of delivered books.}
  support: {severity: warning, description: 'The four support files are in transcripts, and none is empty.'}
  page-set: {description: Each page and article has all its files.}
  numbering: {description: 'Pages, articles and pictures run from 0001 with no gap.'}
  mets-pair: {description: 'Each object has one METS, and each METS its object.'}
