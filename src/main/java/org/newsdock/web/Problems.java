package org.newsdock.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.runtime.BlockingOperationControl;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;
import org.newsdock.database.Outages;

/** Turns every failure of a route into a problem document or an error page. */
class Problems {
    static final String MEDIA_TYPE = "application/problem+json";

    @CheckedTemplate(basePath = "web")
    static class Templates {
        static native TemplateInstance problem(Problem problem, @Nullable RefusedForm form, String back);
    }

    @ServerExceptionMapper({
        Throwable.class,
        WebApplicationException.class,
        NotFoundException.class,
        MismatchedInputException.class,
        io.quarkus.security.ForbiddenException.class
    })
    Response answer(Throwable failure, RoutingContext context) {
        Problem problem = Problem.behind(failure).orElseGet(() -> explain(failure, context));
        if (context.response().headWritten() && BlockingOperationControl.isBlockingAllowed()) {
            Requests.breakOff(context);
        }
        Response.ResponseBuilder response = Response.status(problem.status());
        if (Requests.isApi(context)) {
            return response.type(MEDIA_TYPE).entity(problem.json()).build();
        }
        // The address of a form, as a browser keeps it in its history.
        if (problem.status() == 405 && context.request().method() == HttpMethod.GET) {
            return Html.redirect(Html.pageOf(context.normalizedPath()));
        }
        RefusedForm form = RefusedForm.of(context, problem).orElse(null);
        return response.type(Html.TYPE)
                .entity(Templates.problem(problem, form, Html.cameFrom(context)).render())
                .build();
    }

    private static Problem explain(Throwable failure, RoutingContext context) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ClosedChannelException && context.response().closed()) {
                return new Problem(400, "The connection was closed before the body ended.");

            } else if (cause instanceof JsonMappingException json
                    && !json.getPath().isEmpty()) {
                return new Problem(
                        400, "The field '" + json.getPath().get(0).getFieldName() + "' is not of the expected type.");
            } else if (cause instanceof MismatchedInputException) {
                return new Problem(400, "The body must be a JSON object.");
            } else if (cause instanceof JsonProcessingException json) {
                return new Problem(400, "The body is not JSON: " + json.getOriginalMessage());

            } else if (cause instanceof SQLException sql && "23505".equals(sql.getSQLState())) {
                return new Problem(409, "That exists already.");
            } else if (cause instanceof SQLException sql && "54000".equals(sql.getSQLState())) {
                return new Problem(400, "A name is too long to be stored.");
            } else if (Outages.caused(cause)) {
                return Problem.outage();
            }
        }
        if (failure instanceof io.quarkus.security.ForbiddenException) {
            return new Problem(403, "Your role may not do this.");
        }
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() < 500) {
            int status = web.getResponse().getStatus();
            return status == 404
                    ? new Problem(404, "There is no such address.")
                    : new Problem(status, String.valueOf(web.getMessage()));
        }
        Log.errorf(
                failure,
                "%s %s failed",
                context.request().method(),
                context.request().path());
        return new Problem(500, "Newsdock could not finish this request. The cause is in the server's log.");
    }
}
