export class ProvisionError extends Error {
    reports;
    constructor(cause, reports) {
        super(cause.message, { cause });
        this.reports = reports;
    }
}
