namespace Mortality.Cli.Operation;

/// <summary>The files that a new study starts with.</summary>
internal static class StudyTemplates
{
    public const string Settings = """
        // The settings of this study. Delete a line to have its default. A running service must be restarted to see a change.
        {
          // From this folder.
          "Study": {
            "Inbox": "inbox",
            "Data": "data"
          },

          // When 'mortality serve' runs: minute, hour, day, month and weekday, as in crontab.
          "Schedule": {
            "Cron": "30 3 * * *",
            // Such as "Europe/Paris". Empty for this machine's.
            "TimeZone": ""
          },

          // Where the review desk listens. Other machines need accounts and HTTPS: see docs/operations/access.md in Mortality's manual.
          // "Urls": "http://127.0.0.1:5110",

          // For several machines: see docs/operations/cluster.md. Give the database in the variable ConnectionStrings__Mortality.
          // "Storage": { "Provider": "PostgreSql" },

          "Linkage": {
            // From this probability a death is linked to a birth.
            "LinkThreshold": 0.9,
            // From this probability an unlinked death goes to review.
            "ReviewThreshold": 0.5
          },

          "Estimation": {
            // Samples drawn for the power of AIC and the effect of age errors. 0 leaves both out.
            "Simulations": 1000
          },

          "Monitoring": {
            // /healthz fails when a run has not ended this long after its scheduled time.
            "Grace": "06:00:00",
            // "text", or "json" for one object a line.
            "LogFormat": "text",
            // An OpenTelemetry collector that takes OTLP over HTTP. Empty for none.
            "MetricsEndpoint": "",
            // Told of each run. It is a secret: if others read this file, set the variable Monitoring__WebhookUrl instead.
            "WebhookUrl": ""
          }
        }

        """;

    public const string Population = """
        // The rules of this population. Remove the // before a line to use it.
        // france, belgium and quebec have built-in profiles, which these keys override.
        {
          // Deaths below this age are left out.
          // "minAge": 90,

          // From this age, a death counts only once its age is validated.
          // "validateFromAge": 105,

          // The days between which the registers hold every death.
          // "deathsFrom": "1970-01-01",
          // "deathsTo": "2020-12-31",

          // How to read 03/04/1901 in a file whose own dates do not settle it: "day-first" or "month-first".
          // "dateOrder": "day-first",
        }

        """;

    public const string InboxGuide = """
        Each population has a folder here, of any name. Mortality reads these files, and never changes them.

          <population>/deaths/            one row for each death
          <population>/births/            birth records and baptisms
          <population>/counts/            deaths by age, year of birth and year of death
          <population>/evidence/          censuses, marriages and other documents
          <population>/population.json    optional rules

        To correct an extract, put the new file in its place under the same name.
        To see how a file will be read: mortality read FILE

        """;
}
