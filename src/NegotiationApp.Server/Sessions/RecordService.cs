namespace NegotiationApp.Server.Sessions;

/// <summary>Checks a record that anyone may have written. It stores nothing.</summary>
internal sealed class RecordService(IHouseRules house) : IRecords
{
    public Task<Result<CheckedRecord>> CheckAsync(byte[]? file, Caller caller) => Task.Run(() =>
    {
        var verified = house.AdmitFile(caller) ?? (file is null ? Verifier.TooLarge : Verifier.Verify(file));
        return verified.Map(record => new CheckedRecord(
            Viewing.ViewFor(record.State, null),
            Replaying.Of(record.State, record.Steps, null),
            record.Compare));
    });
}
