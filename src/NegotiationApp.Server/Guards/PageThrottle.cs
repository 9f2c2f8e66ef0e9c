using Microsoft.AspNetCore.Components.Server.Circuits;

namespace NegotiationApp.Server.Guards;

/// <summary>
/// Slows a page that sends far more than a person could. Dropping its messages instead would break the page.
/// </summary>
internal sealed class PageThrottle(Throttle throttle) : CircuitHandler
{
    public override Func<CircuitInboundActivityContext, Task> CreateInboundActivityHandler(
        Func<CircuitInboundActivityContext, Task> next) => async context =>
    {
        while (throttle.Spend(Allowance.PageEvents, context.Circuit.Id) is not null)
        {
            await Task.Delay(TimeSpan.FromSeconds(1));
        }

        await next(context);
    };
}
