using Microsoft.AspNetCore.Components.Server.Circuits;

namespace NegotiationApp.Web.Live;

/// <summary>
/// Says when a page's connection drops and returns. A locked phone keeps its circuit, but is not "here".
/// </summary>
internal sealed class CircuitConnection : CircuitHandler
{
    public event Action<bool>? Changed;

    public override Task OnConnectionUpAsync(Circuit circuit, CancellationToken cancellationToken) => Tell(up: true);

    public override Task OnConnectionDownAsync(Circuit circuit, CancellationToken cancellationToken) => Tell(up: false);

    private Task Tell(bool up)
    {
        Changed?.Invoke(up);
        return Task.CompletedTask;
    }
}
