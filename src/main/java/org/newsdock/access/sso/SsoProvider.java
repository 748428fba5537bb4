package org.newsdock.access.sso;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jwt.JWT;
import com.nimbusds.jwt.JWTParser;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientAuthentication;
import com.nimbusds.oauth2.sdk.auth.ClientAuthenticationMethod;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.LogoutRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import io.quarkus.logging.Log;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import org.newsdock.io.RefusedException;
import org.newsdock.web.Requests;

/** Talks to the OIDC provider. Its endpoints and keys are fetched at each sign-in, so a change of keys needs no care. */
@ApplicationScoped
class SsoProvider {
    private static final int TIMEOUT_MILLIS = 5000;
    private static final int LARGEST_KEY_SET = 1 << 20;
    /** A token with many groups would pass the length of an address. Without it, the provider asks the user first. */
    private static final int LONGEST_HINT = 3000;

    private final SsoSettings settings;

    SsoProvider(SsoSettings settings) {
        this.settings = settings;
    }

    URI signInAddress(SsoAttempt attempt, URI callback) {
        Scope scope = Scope.parse("openid " + settings.scopes());
        return new AuthenticationRequest.Builder(ResponseType.CODE, scope, client(), callback)
                .endpointURI(discover().getAuthorizationEndpointURI())
                .state(new State(attempt.state()))
                .nonce(new Nonce(attempt.nonce()))
                .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** The browser comes back here after both a sign-in and a sign-out, so one address is all that need be registered. */
    static URI callback(RoutingContext context) {
        return URI.create(Requests.origin(context) + "/login/sso/callback");
    }

    /** Empty if the provider has no such address, or is not the one that gave this token. */
    Optional<URI> signOutAddress(String idToken, URI callback) {
        OIDCProviderMetadata provider = discover();
        try {
            JWT token = JWTParser.parse(idToken);
            if (provider.getEndSessionEndpointURI() == null
                    || !provider.getIssuer()
                            .getValue()
                            .equals(token.getJWTClaimsSet().getIssuer())) {
                return Optional.empty();
            }
            JWT hint = idToken.length() <= LONGEST_HINT ? token : null;
            return Optional.of(
                    new LogoutRequest(provider.getEndSessionEndpointURI(), hint, null, client(), callback, null, null)
                            .toURI());
        } catch (ParseException | IllegalArgumentException e) {
            throw unusable(e);
        }
    }

    record Identity(IDTokenClaimsSet claims, String idToken) {}

    /** Trades the code for an ID token, which must be valid. */
    Identity redeem(String code, SsoAttempt attempt, URI callback) {
        OIDCProviderMetadata provider = discover();
        try {
            JWT token = idToken(
                    provider,
                    new AuthorizationCodeGrant(
                            new AuthorizationCode(code), callback, new CodeVerifier(attempt.verifier())));
            JWKSet keys = JWKSet.load(provider.getJWKSetURI().toURL(), TIMEOUT_MILLIS, TIMEOUT_MILLIS, LARGEST_KEY_SET);
            var selector = new JWSVerificationKeySelector<SecurityContext>(
                    JWSAlgorithm.Family.SIGNATURE, new ImmutableJWKSet<>(keys));
            IDTokenClaimsSet claims = new IDTokenValidator(provider.getIssuer(), client(), selector, null)
                    .validate(token, new Nonce(attempt.nonce()));
            return new Identity(claims, token.serialize());
        } catch (BadJOSEException | JOSEException e) {
            throw new RefusedException(
                    RefusedException.Reason.WRONG_CREDENTIALS,
                    "The provider's ID token is not valid: " + e.getMessage());
        } catch (IOException | GeneralException | ParseException e) {
            throw unusable(e);
        }
    }

    private JWT idToken(OIDCProviderMetadata provider, AuthorizationCodeGrant grant)
            throws IOException, GeneralException {
        HTTPRequest request = new TokenRequest.Builder(provider.getTokenEndpointURI(), credentials(provider), grant)
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        TokenResponse response = OIDCTokenResponseParser.parse(request.send());
        if (response instanceof OIDCTokenResponse tokens
                && tokens.getOIDCTokens().getIDToken() != null) {
            return tokens.getOIDCTokens().getIDToken();
        }
        if (response.indicatesSuccess()) {
            throw new GeneralException("The answer holds no ID token");
        }
        var error = response.toErrorResponse().getErrorObject();
        if (error.getCode() == null || error.getHTTPStatusCode() >= 500) {
            throw new GeneralException("The token endpoint answered " + error.getHTTPStatusCode());
        }
        throw new RefusedException(
                RefusedException.Reason.WRONG_CREDENTIALS,
                "The provider refused the sign-in (" + error.getCode() + ").");
    }

    private ClientAuthentication credentials(OIDCProviderMetadata provider) {
        Secret secret = new Secret(settings.clientSecret());
        List<ClientAuthenticationMethod> methods = provider.getTokenEndpointAuthMethods();
        return methods == null || methods.contains(ClientAuthenticationMethod.CLIENT_SECRET_BASIC)
                ? new ClientSecretBasic(client(), secret)
                : new ClientSecretPost(client(), secret);
    }

    private ClientID client() {
        return new ClientID(settings.clientId());
    }

    private OIDCProviderMetadata discover() {
        try {
            OIDCProviderMetadata provider =
                    OIDCProviderMetadata.resolve(new Issuer(settings.issuer()), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
            if (provider.getAuthorizationEndpointURI() == null || provider.getTokenEndpointURI() == null) {
                throw new GeneralException("It names no authorization endpoint or no token endpoint");
            }
            return provider;
        } catch (IOException | GeneralException | IllegalArgumentException e) {
            throw unusable(e);
        }
    }

    private RefusedException unusable(Exception cause) {
        Log.warnf("The OIDC provider %s cannot be used: %s", settings.issuer(), cause.toString());
        return new RefusedException(
                RefusedException.Reason.UPSTREAM_FAILED,
                "The single sign-on provider is not answering as it should. Try again in a moment, or"
                        + " sign in with a password. The cause is in the server's log.");
    }
}
