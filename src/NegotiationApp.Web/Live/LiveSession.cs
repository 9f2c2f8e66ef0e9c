namespace NegotiationApp.Web.Live;

/// <summary>What the screens of one open page share: the latest view, and a way to move.</summary>
internal sealed class LiveSession(string token, Viewer viewer, SessionView view, Func<Move, Task<Result<SessionView>>> send, Action changed)
{
    public string Token => token;

    public Viewer Viewer => viewer;

    public SessionView View { get; private set; } = view;

    /// <summary>Why the last move was refused, until the next move or prompt.</summary>
    public Refusal? Refusal { get; private set; }

    public ByParty<bool> Here { get; set; } = new(false, false);

    /// <summary>A moment of a replay, in which nobody can move.</summary>
    public static LiveSession Still(SessionView view) =>
        new("", new Viewer(view.Id, view.You, 0), view, _ => Task.FromResult<Result<SessionView>>(Refusal.Conflict(Why.IsReplay)), () => { });

    public void Show(SessionView latest)
    {
        if (latest.Version > View.Version)
        {
            Refusal = latest.Prompt?.Id == View.Prompt?.Id ? Refusal : null;
            View = latest;
            changed();
        }
    }

    public void Report(Refusal? refusal)
    {
        Refusal = refusal;
        changed();
    }

    /// <summary>True if the move was made. A move that answers no prompt is given an id here.</summary>
    public async Task<bool> MoveAsync(Move move)
    {
        var result = await send(move with { PromptId = move.PromptId ?? Guid.NewGuid().ToString("N") });
        Show(result.Value ?? View);
        Report(result.Refusal);
        return !result.Refused;
    }
}
