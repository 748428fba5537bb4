// Uploads a file with tus-js-client as it comes, and prints what happened. Arguments: URL TOKEN FILE METADATA-AS-JSON
import { readFileSync } from "node:fs";
import { Upload } from "tus-js-client";

const [url, token, file, metadata] = process.argv.slice(2);
const requests = [];
const tell = (outcome) => console.log(JSON.stringify({ requests, ...outcome }));

new Upload(readFileSync(file), {
  endpoint: `${url}/api/uploads`,
  headers: { Authorization: `Bearer ${token}` },
  metadata: JSON.parse(metadata),
  onAfterResponse: (request, response) => {
    requests.push(`${request.getMethod()} ${response.getStatus()}`);
  },
  onSuccess: ({ lastResponse }) => tell({ roundtrip: Number(lastResponse.getHeader("Newsdock-Roundtrip")) }),
  onError: (error) => tell({ refusal: error.message }),
}).start();
