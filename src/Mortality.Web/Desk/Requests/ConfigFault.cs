using Microsoft.AspNetCore.Http;
using Mortality.Pipeline;

namespace Mortality.Web.Desk.Requests;

/// <summary>
/// A wrong template or table of the config folder. Its message has the file and the line, for the user to mend.
/// </summary>
internal static class ConfigFault
{
    public static bool Is(Exception error) =>
        error is SettingsException or (IOException and not BadHttpRequestException);

    public static Func<EndpointFilterInvocationContext, EndpointFilterDelegate, ValueTask<object?>> AnsweredBy(
        Func<string, IResult> answer
    ) =>
        async (call, next) =>
        {
            try
            {
                return await next(call);
            }
            catch (Exception error) when (Is(error))
            {
                return answer(error.Message);
            }
        };
}
