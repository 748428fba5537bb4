package org.newsdock.preservation.export;

import java.time.Instant;
import java.util.Locale;

/** An event in the Library of Congress's vocabularies. {@code note} has Newsdock's own word for its outcome. */
record PremisEvent(String id, Type type, Instant at, String detail, Outcome outcome, String note, String agent) {
    /** A term of a vocabulary, whose code is the last step of its address. */
    interface Term {
        String name();

        String code();

        default String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    enum Type implements Term {
        ACCESSION("acc"),
        APPRAISAL("app"),
        DEACCESSION("dea"),
        FIXITY_CHECK("fix"),
        INFORMATION_PACKAGE_CREATION("ipc"),
        INGESTION_START("ins"),
        MESSAGE_DIGEST_CALCULATION("mes"),
        RECOVERY("rec"),
        TRANSFER("tra"),
        VALIDATION("val");

        private final String code;

        Type(String code) {
            this.code = code;
        }

        @Override
        public String code() {
            return code;
        }
    }

    enum Outcome implements Term {
        SUCCESS,
        WARNING,
        FAIL;

        @Override
        public String code() {
            return label().substring(0, 3);
        }

        static Outcome of(long errors, long warnings) {
            return errors > 0 ? FAIL : warnings > 0 ? WARNING : SUCCESS;
        }
    }
}
