# What Newsdock checks in ALTO 4.4 when the standard schema is absent. docs/schemas.md explains the notation.
namespace: http://www.loc.gov/standards/alto/ns-v4#
roots: alto
otherwise: {text: any}
foreign: {}

elements:
  alto: {children: 'Description? Styles? Tags? ReadingOrder? Layout', optional: {SCHEMAVERSION: any}}

  # Where the text came from.
  Description: {children: 'MeasurementUnit sourceImageInformation? OCRProcessing* Processing*'}
  MeasurementUnit: {text: [pixel, mm10, inch1200]}
  sourceImageInformation: {children: 'fileName? fileIdentifier* documentIdentifier*'}
  fileIdentifier: {text: any, optional: {fileIdentifierLocation: any}}
  documentIdentifier: {text: any, optional: {documentIdentifierLocation: any}}
  OCRProcessing:
    children: preProcessingStep* ocrProcessingStep postProcessingStep*
    required: {ID: id}
  preProcessingStep ocrProcessingStep postProcessingStep:
    children: &step >-
      processingCategory? processingDateTime? processingAgency? processingStepDescription* processingStepSettings?
      processingSoftware?
  Processing: {children: *step, required: {ID: id}}
  processingCategory: {text: {words-or-none: [contentGeneration, contentModification, preOperation, postOperation, other]}}
  processingDateTime: {text: date-or-time}
  processingSoftware: {children: 'softwareCreator? softwareName? softwareVersion? applicationDescription?'}

  # Styles and tags.
  Styles: {children: TextStyle* ParagraphStyle*}
  TextStyle:
    optional:
      FONTSIZE: number
      ID: id
      FONTFAMILY: any
      FONTTYPE: [serif, sans-serif]
      FONTWIDTH: [fixed, proportional]
      FONTCOLOR: hex
      FONTSTYLE: &emphasis {words: [bold, italics, underline, smallcaps, strikethrough, subscript, superscript]}
  ParagraphStyle:
    required: {ID: id}
    optional:
      ALIGN: [Left, Right, Center, Block]
      LEFT RIGHT FIRSTLINE LINESPACE: number
  Tags: {children: (LayoutTag | StructureTag | RoleTag | NamedEntityTag | OtherTag)*}
  LayoutTag StructureTag RoleTag NamedEntityTag OtherTag:
    children: XmlData?
    required: {ID: id, LABEL: any}
    optional: {TYPE DESCRIPTION: any, URI: uri}
  XmlData: {children: ANY+}

  # The order of reading.
  ReadingOrder: {children: (OrderedGroup | UnorderedGroup)+}
  OrderedGroup UnorderedGroup:
    children: (ElementRef | OrderedGroup | UnorderedGroup)+
    required: {ID: id}
    optional: {REF TAGREFS: references}
  ElementRef: {required: {ID: id, REF: references}, optional: {TAGREFS: references}}

  # Pages and their areas.
  Layout: {children: Page+, optional: {STYLEREFS: references}}
  Page:
    children: TopMargin? LeftMargin? RightMargin? BottomMargin? PrintSpace?
    required: {ID: id, PHYSICAL_IMG_NR: number}
    optional:
      WIDTH HEIGHT ROTATION ACCURACY: number
      PAGECLASS PRINTED_IMG_NR QUALITY_DETAIL: any
      OTHERLANGS: languages
      LANG: language
      QUALITY: [OK, Damaged, Missing, Missing in original, As in original, Retained, Target]
      POSITION: [Left, Right, Single, Foldout, Cover]
      PC: zero-to-one
      PROCESSING: reference
      STYLEREFS PROCESSINGREFS: references
  PrintSpace TopMargin LeftMargin RightMargin BottomMargin:
    children: Shape? (TextBlock | Illustration | GraphicalElement | ComposedBlock)*
    optional: {ID: id, HPOS VPOS WIDTH HEIGHT: number, STYLEREFS PROCESSINGREFS: references}

  # Blocks.
  GraphicalElement:
    children: Shape?
    required: {ID: id}
    optional: &block
      HPOS VPOS WIDTH HEIGHT ROTATION: number
      IDNEXT: reference
      STYLEREFS TAGREFS PROCESSINGREFS: references
      CS: boolean
      xlink:type: [simple]
      xlink:href: uri
      xlink:role xlink:arcrole xlink:title: any
      xlink:show: [new, replace, embed, other, none]
      xlink:actuate: [onLoad, onRequest, other, none]
  Illustration:
    children: Shape?
    required: {ID: id}
    optional: {<<: *block, TYPE FILEID: any}
  ComposedBlock:
    children: Shape? (TextBlock | Illustration | GraphicalElement | ComposedBlock)*
    required: {ID: id}
    optional: {<<: *block, TYPE FILEID: any}
  TextBlock:
    children: Shape? TextLine*
    required: {ID: id}
    optional: {<<: *block, language LANG: language, BASEDIRECTION: &direction [ltr, rtl, ttb, btt]}
  Shape: {children: Polygon | Ellipse | Circle}
  Polygon: {required: {POINTS: any}}
  Ellipse: {required: {HPOS VPOS HLENGTH VLENGTH: number}, optional: {ROTATION: number}}
  Circle: {required: {HPOS VPOS RADIUS: number}}

  # Lines and words.
  TextLine:
    children: Shape? (String SP?)+ HYP?
    optional:
      ID: id
      HPOS VPOS WIDTH HEIGHT: number
      BASELINE: any
      BASEDIRECTION: *direction
      STYLEREFS TAGREFS PROCESSINGREFS: references
      LANG: language
      CS: boolean
  String:
    children: Shape? ALTERNATIVE* Glyph*
    required: {CONTENT: any}
    optional:
      ID: id
      HPOS VPOS WIDTH HEIGHT: number
      STYLE: *emphasis
      STYLEREFS TAGREFS PROCESSINGREFS: references
      SUBS_TYPE: [HypPart1, HypPart2, Abbreviation]
      SUBS_CONTENT CC: any
      WC: zero-to-one
      LANG: language
      CS: boolean
  ALTERNATIVE: {text: any, optional: {PURPOSE: any}}
  Glyph:
    children: Shape? Variant*
    required: {CONTENT: one-character}
    optional: {ID: id, HPOS VPOS WIDTH HEIGHT: number, GC: zero-to-one}
  Variant: {optional: {CONTENT: up-to-three-characters, VC: zero-to-one}}
  SP: {optional: {ID: id, HPOS VPOS WIDTH HEIGHT: number}}
  HYP: {required: {CONTENT: any}, optional: {HPOS VPOS WIDTH HEIGHT: number}}
