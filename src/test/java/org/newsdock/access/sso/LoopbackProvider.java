package org.newsdock.access.sso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.vertx.core.json.JsonObject;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** An OIDC provider that holds its client to the secret, the redirect address and PKCE. */
final class LoopbackProvider implements AutoCloseable {
    final RSAKey key = newKey();
    private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    final String issuer = "http://127.0.0.1:" + server.getAddress().getPort();
    private final Map<String, Grant> grants = new ConcurrentHashMap<>();

    private record Grant(String challenge, String redirect, String token) {}

    LoopbackProvider() throws IOException, JOSEException {
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        200,
                        Map.of(
                                "issuer",
                                issuer,
                                "authorization_endpoint",
                                issuer + "/authorize",
                                "token_endpoint",
                                issuer + "/token",
                                "end_session_endpoint",
                                issuer + "/sign-out?realm=1",
                                "jwks_uri",
                                issuer + "/keys",
                                "response_types_supported",
                                List.of("code"),
                                "subject_types_supported",
                                List.of("public"),
                                "id_token_signing_alg_values_supported",
                                List.of("RS256"))));
        server.createContext("/keys", exchange -> answer(exchange, 200, new JWKSet(key).toJSONObject()));
        server.createContext("/token", this::token);
        server.start();
    }

    static RSAKey newKey() throws JOSEException {
        return new RSAKeyGenerator(2048).keyID("key").generate();
    }

    /** Signs a person in, and gives the address that the browser is sent back to. */
    String authorize(String address, Map<String, Object> claims, RSAKey signer) throws JOSEException {
        assertThat(address).startsWith(issuer + "/authorize?");
        Map<String, List<String>> query =
                URLUtils.parseParameters(URI.create(address).getRawQuery());
        long now = Instant.now().getEpochSecond();
        JWTClaimsSet.Builder all = new JWTClaimsSet.Builder()
                .issuer(issuer)
                .audience(query.get("client_id"))
                .claim("iat", now)
                .claim("exp", now + 300)
                .claim("nonce", query.get("nonce").get(0));
        claims.forEach(all::claim);
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID("key").build(), all.build());
        token.sign(new RSASSASigner(signer));
        String code = UUID.randomUUID().toString();
        String redirect = query.get("redirect_uri").get(0);
        grants.put(code, new Grant(query.get("code_challenge").get(0), redirect, token.serialize()));
        return redirect + "?code=" + code + "&state=" + query.get("state").get(0);
    }

    private void token(HttpExchange exchange) throws IOException {
        Map<String, List<String>> form =
                URLUtils.parseParameters(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        Grant grant = grants.remove(form.get("code").get(0));
        String challenge = CodeChallenge.compute(
                        CodeChallengeMethod.S256,
                        new CodeVerifier(form.get("code_verifier").get(0)))
                .getValue();
        String credentials = "Basic " + Base64.getEncoder().encodeToString("newsdock:secret".getBytes(UTF_8));
        if (grant != null
                && grant.challenge().equals(challenge)
                && form.get("redirect_uri").contains(grant.redirect())
                && credentials.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
            answer(exchange, 200, Map.of("access_token", "unused", "token_type", "Bearer", "id_token", grant.token()));
        } else {
            answer(exchange, 400, Map.of("error", "invalid_grant"));
        }
    }

    private static void answer(HttpExchange exchange, int status, Map<String, Object> json) throws IOException {
        byte[] body = new JsonObject(json).encode().getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
