xml-known: {severity: notice, description: 'The XML of a page or an article is in a known format, pdfinfo or article.'}
page-agrees: {description: "The title, date, edition and number in a page's XML are those of its file name."}
article-agrees: {severity: warning, description: "The title and date in an article's XML are those of its file name."}
