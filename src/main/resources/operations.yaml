# What the routes' signatures cannot tell /q/openapi. Every answer that a test's Client gets is compared with the result.
#
#   id        the name of the method in a generated client, so it never changes
#   answers   the statuses of success, if not just 200, or 204 for a route with no answer
#   gives     the answer's media type or schema, for a route that builds its own response
#   takes     the body's media types, if it is not JSON
#   needs     the body's fields and the query's parameters that must be given
#   query     the parameters that the route reads by itself
#   sends     the request's headers; returns: those of a success
#   refusals  beside 400, 401 and 503; 403 where a role is needed; 404 where the path has a parameter; 413 and 415 for a body

operations:
  Delivering:
    POST /api/deliveries: {id: deliver, answers: [202], takes: [application/octet-stream], sends: &digests [Repr-Digest, Content-Digest, Content-MD5], returns: [Location], refusals: [409, 422, 507]}
    POST /api/roundtrips: {id: beginRoundtrip, answers: [201, 200], needs: [name], returns: [Location, Newsdock-Packs], refusals: [409, 422]}
    POST /api/roundtrips/{id}/reuse: {id: reuseFiles, needs: [files], refusals: [409, 507]}
    PUT /api/roundtrips/{id}/files/{path}: {id: putFile, answers: [201, 204], gives: nothing, takes: [application/octet-stream], sends: *digests, refusals: [409, 422, 507]}
    POST /api/roundtrips/{id}/files: {id: putFiles, answers: [204], takes: [application/octet-stream], sends: *digests, refusals: [409, 422, 507]}
    DELETE /api/roundtrips/{id}/files/{path}: {id: removeFile, refusals: [409]}
    POST /api/roundtrips/{id}/complete: {id: completeRoundtrip, answers: [202], refusals: [409, 413, 422, 507]}
    POST /api/roundtrips/{id}/damaged: {id: findDamagedFiles, needs: [files]}
    DELETE /api/roundtrips/{id}: {id: abandonRoundtrip, refusals: [409]}
    GET /api/rulebook: {id: getRulebook}
    GET /api/criteria: {id: getCriteria, needs: [name]}
    GET /api/drops: {id: listDrops}
    POST /api/drops/{id}/retry: {id: retryDrop, answers: [202], refusals: [409]}
  Resumable uploads:
    OPTIONS /api/uploads: {id: describeUploads, answers: [204], returns: [Tus-Extension, Tus-Max-Size]}
    POST /api/uploads: {id: beginUpload, answers: [201], gives: nothing, sends: [Tus-Resumable, Upload-Length, Upload-Metadata], returns: [Location, Upload-Expires], refusals: [412, 413, 415, 507]}
    HEAD /api/uploads/{id}: {id: getUploadOffset, gives: nothing, sends: [Tus-Resumable], returns: &offset [Upload-Offset, Upload-Expires, Newsdock-Roundtrip], refusals: &tus [409, 410, 412, 413, 415, 422, 423, 460, 507]}
    PATCH /api/uploads/{id}: {id: continueUpload, answers: [204], takes: [application/offset+octet-stream], sends: [Tus-Resumable, Upload-Offset, Upload-Checksum], returns: *offset, refusals: *tus}
    POST /api/uploads/{id}: {id: overrideUploadMethod, answers: [204, 200], gives: nothing, takes: [application/offset+octet-stream], sends: [X-HTTP-Method-Override, Tus-Resumable, Upload-Offset], returns: *offset, refusals: *tus}
    GET /api/uploads/{id}: {id: getUpload}
    DELETE /api/uploads/{id}: {id: endUpload, answers: [204], sends: [Tus-Resumable], refusals: [412, 423]}
  Reading:
    GET /api/batches: {id: listBatches}
    GET /api/batches/{id}: {id: getBatch}
    GET /api/roundtrips: {id: listRoundtrips}
    GET /api/roundtrips/{id}: {id: getRoundtrip}
    GET /api/roundtrips/{id}/findings: {id: listFindings}
    GET /api/roundtrips/{id}/files: {id: listFiles}
    GET /api/roundtrips/{id}/files/{path}: {id: getFile, gives: application/octet-stream, refusals: [409, 410]}
    GET /api/roundtrips/{id}/events: {id: listEvents}
    GET /api/roundtrips/{id}/changes: {id: listChanges, refusals: [409]}
    GET /api/roundtrips/{id}/report: {id: getReport, refusals: [409]}
    GET /api/roundtrips/{id}/report.csv: {id: getReportCsv, gives: text/csv, refusals: [409]}
    GET /api/search: {id: search}
  Reviewing:
    POST /api/roundtrips/{id}/decision: {id: decide, needs: [decision], refusals: [409]}
    POST /api/roundtrips/{id}/withdraw: {id: withdrawDecision, needs: [reason], refusals: [409]}
    POST /api/roundtrips/{id}/check: {id: checkAgain, answers: [202], refusals: [409]}
    POST /api/roundtrips/{id}/reopen: {id: reopen, refusals: [409]}
    GET /api/roundtrips/{id}/waivers: {id: listWaivers}
    POST /api/roundtrips/{id}/waivers: {id: waive, answers: [201], needs: [reason], refusals: [409]}
    DELETE /api/roundtrips/{id}/waivers/{waiver}: {id: withdrawWaiver, refusals: [409]}
    GET /api/roundtrips/{id}/notes: {id: listNotes}
    POST /api/roundtrips/{id}/notes: {id: addNote, answers: [201], needs: [text], refusals: [409]}
    DELETE /api/roundtrips/{id}/notes/{note}: {id: removeNote, refusals: [409]}
    POST /api/roundtrips/{id}/claim: {id: claim, refusals: [409]}
    DELETE /api/roundtrips/{id}/claim: {id: releaseClaim, refusals: [409]}
    GET /api/roundtrips/{id}/sample: {id: getSample, refusals: [409]}
  Pages:
    GET /api/roundtrips/{id}/editions/{position}/manifest.json: {id: getManifest, gives: application/ld+json, refusals: &drawn [409, 410, 422]}
    GET /api/roundtrips/{id}/editions/{position}/links: {id: listEditionLinks}
    POST /api/roundtrips/{id}/editions/{position}/links: {id: issueEditionLink, answers: [201], refusals: [409, 410]}
    DELETE /api/roundtrips/{id}/editions/{position}/links/{link}: {id: revokeEditionLink}
    GET /api/roundtrips/{id}/pages/{position}/iiif: {id: findImageInformation, answers: [303], gives: nothing, returns: [Location]}
    GET /api/roundtrips/{id}/pages/{position}/iiif/info.json: {id: getImageInformation, gives: application/ld+json, refusals: *drawn}
    GET /api/roundtrips/{id}/pages/{position}/iiif/{region}/{size}/{rotation}/{name}: {id: getImage, answers: [200, 304], gives: image/jpeg, refusals: [409, 410, 422, 501]}
    GET /api/roundtrips/{id}/pages/{position}/words: {id: getWords, refusals: *drawn}
    GET /api/roundtrips/{id}/pages/{position}/hits: {id: findWords, refusals: *drawn}
  Suppliers and users:
    GET /api/suppliers: {id: listSuppliers}
    POST /api/suppliers: {id: addSupplier, answers: [201], needs: [name], refusals: [409]}
    PATCH /api/suppliers/{id}: {id: changeSupplier}
    GET /api/users: {id: listUsers}
    POST /api/users: {id: addUser, answers: [201], needs: [name, role], refusals: [409]}
    PATCH /api/users/{id}: {id: changeUser, refusals: [409]}
    GET /api/users/{id}/tokens: {id: listTokens, refusals: [403]}
    POST /api/users/{id}/tokens: {id: issueToken, answers: [201], needs: [label], refusals: [403]}
    DELETE /api/users/{id}/tokens/{token}: {id: revokeToken, refusals: [403]}
  Profiles and orders:
    GET /api/profiles: {id: listProfiles}
    GET /api/profiles/{name}: {id: getProfile, gives: application/yaml}
    GET /api/schemas: {id: listSchemas}
    POST /api/schemas: {id: addSchema, takes: [application/octet-stream], refusals: [422]}
    DELETE /api/schemas/{name}: {id: removeSchema}
    GET /api/suppliers/{id}/order: {id: getStandingOrder, gives: application/yaml}
    PUT /api/suppliers/{id}/order: {id: setStandingOrder, answers: [204, 200], takes: &order [application/octet-stream]}
    DELETE /api/suppliers/{id}/order: {id: removeStandingOrder}
    POST /api/batches: {id: expectBatch, answers: [201], needs: [supplier, name], refusals: [404]}
    GET /api/batches/{id}/order: {id: getBatchOrder, gives: application/yaml}
    PUT /api/batches/{id}/order: {id: setBatchOrder, answers: [204, 200], takes: *order}
    DELETE /api/batches/{id}/order: {id: removeBatchOrder}
    GET /api/excuses: {id: listExcuses}
    GET /api/excuses.csv: {id: getExcusesCsv, gives: text/csv}
    POST /api/excuses: {id: addExcuse, answers: [201], needs: [day, reason], refusals: [404]}
    DELETE /api/excuses/{id}: {id: removeExcuse}
    GET /api/title-dates: {id: listTitleDates}
    GET /api/title-dates.csv: {id: getTitleDatesCsv, gives: text/csv}
    PUT /api/title-dates: {id: setTitleDates, needs: [supplier, title], refusals: [404]}
  Oversight:
    GET /api/calendar: {id: listCalendar, refusals: [404]}
    GET /api/calendar.csv: {id: getCalendarCsv, gives: text/csv, refusals: [404]}
    GET /api/overdue: {id: listOverdue}
    GET /api/overdue.csv: {id: getOverdueCsv, gives: text/csv}
    GET /api/stuck: {id: listStuck}
    GET /api/stuck.csv: {id: getStuckCsv, gives: text/csv}
    GET /api/history: {id: listHistory, query: &history [supplier, title, from, to, state]}
    GET /api/history.csv: {id: getHistoryCsv, gives: text/csv, query: *history}
    GET /api/statistics: {id: listMonthlyFigures, query: &period [supplier, from, to]}
    GET /api/statistics.csv: {id: getMonthlyFiguresCsv, gives: text/csv, query: *period}
    GET /api/statistics/suppliers: {id: listSupplierFigures, query: *period}
    GET /api/statistics/suppliers.csv: {id: getSupplierFiguresCsv, gives: text/csv, query: *period}
    GET /api/statistics/findings: {id: listCommonestFindings, query: *period}
    GET /api/statistics/findings.csv: {id: getCommonestFindingsCsv, gives: text/csv, query: *period}
    GET /api/audit: {id: listAudit, query: &audit [q, actor, action, from, to]}
    GET /api/audit.csv: {id: getAuditCsv, gives: text/csv, query: *audit}
    GET /api/subscriptions: {id: listSubscriptions}
    GET /api/subscriptions.csv: {id: getSubscriptionsCsv, gives: text/csv}
    POST /api/subscriptions: {id: subscribe, answers: [201], needs: [channel, address, events], refusals: [404]}
    DELETE /api/subscriptions/{id}: {id: unsubscribe}
    GET /api/notifications: {id: listNotifications}
    GET /api/notifications.csv: {id: getNotificationsCsv, gives: text/csv}
  Preservation:
    GET /api/roundtrips/{id}/bag: {id: getBag, gives: application/zip, refusals: [409, 410]}
    GET /api/roundtrips/{id}/verify: {id: getFixityAudit}
    POST /api/roundtrips/{id}/verify: {id: verifyFiles, answers: [202], gives: AuditStatus, refusals: [409, 410]}
    POST /api/roundtrips/{id}/purge: {id: purge, refusals: [409]}
    GET /api/damaged: {id: listDamaged}
    GET /api/damaged.csv: {id: getDamagedCsv, gives: text/csv}

# The meaning of each parameter and header that its name does not give away.
meanings:
  path: A path in the delivery. Its slashes may be percent-encoded.
  position: From 1.
  limit: 100 unless given, and at most 1,000.
  after: Where the list goes on. Take it from the address in `next`.
  corrections: "`true` if it holds only corrected files. Without it, the supplier's setting decides."
  from: A date such as 2016-05-01.
  to: A date such as 2016-05-31.
  month: Such as 2016-05.
  Repr-Digest: "Such as `sha-256=:BASE64:`. A body that differs is refused."
  Content-Digest: The same as Repr-Digest.
  Content-MD5: The body's MD5 in Base64.
  Location: The address of what was made or asked for.
  Tus-Resumable: "`1.0.0`"
  Upload-Length: The archive's size in bytes.
  Upload-Metadata: "`filename`, `name` and `corrections`, each with its value in Base64."
  Upload-Offset: The bytes that have arrived.
  Upload-Checksum: "Such as `sha256 BASE64`."
  Newsdock-Packs: This server takes many files in one request.
  Newsdock-Roundtrip: The roundtrip's id, once the archive is taken in.

statuses:
  200: Done.
  201: Made.
  202: Taken. The work goes on in the background.
  204: Done, with nothing to tell.
  303: It is at another address.
  304: It has not changed.
  400: A value is absent or has the wrong form, or the body cannot be read.
  401: There is no token, or a wrong one.
  403: This role may not do it.
  404: There is no such thing, or it is another supplier's.
  409: The present state does not allow it.
  410: It has been removed.
  412: The header Tus-Resumable is absent or wrong.
  413: It passes a limit.
  415: The body's format or encoding is not taken.
  422: It can be read, but is unsafe or of no use.
  423: It is being taken in. Ask again.
  460: The bytes differ from Upload-Checksum.
  501: IIIF allows it, but this server does not offer it.
  503: The database is not answering. Try again.
  507: The disk is full.
