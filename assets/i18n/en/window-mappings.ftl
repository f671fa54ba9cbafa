# The mapping editor, and outcomes that come by mail.

ui-mappings = Mappings
    .help = A mapping says how a tipologia’s data become the metadata that Aruba, LegalDoc or DAX want. To create one, you can drop an IPdV or an index here.
ui-map-mapping = Mapping
ui-map-empty = No mappings
    .help = Aruba, LegalDoc and DAX need them. Add one to the conservators, choose it in a tipologia of the catalogue, then come back here.
ui-map-new = New mapping
ui-map-missing = To be created
ui-map-unused = For { $name }, not in use today
ui-map-create = Create
ui-map-pick-file = Choose the file…
ui-map-start-file = From a file
    .help = The IPdV that Aruba’s panel gives with “Scarica IpdV”, a filled one, a LegalDoc index, or an exported mapping.
ui-map-start-invoice = From the invoice preset
    .help = The metadata that invoice classes usually have. You will have to type the class code.
ui-map-start-blank = From nothing
    .help = You add each metadatum yourself.
ui-map-replaces = This tipologia already has a mapping: its draft will be replaced. The published version stays in force until you publish.
ui-map-read = The file was read

## The editor

ui-map-how = Drag a source onto a metadatum, or choose first one and then the other.
ui-map-no-class = class with no code
ui-map-class = Class
ui-map-restore = Go back to a version
ui-map-discard = Unpublished changes will be lost, and the draft will go back to version { $version }.
ui-map-export = Export…
ui-map-restart = Import or start again…
ui-map-remove = Remove the mapping
    .help = Units of “{ $name }” cannot go until you publish another. What was already sent does not change.
ui-map-unlinked = No metadatum is connected: the files would go without the data by which they are found. Confirm the suggestions or drag the sources, or publish all the same.
ui-map-publish-anyway = Publish all the same
ui-map-published = It applies to every new submission from now on.
ui-map-rules = Rule for
ui-map-rule = Files that the rule covers
    .help = Each file takes the most particular rule. What that leaves out comes from the rule for all files.
ui-map-default-rule = All files
ui-map-add-rule = New rule
ui-map-edit-rule = Edit the rule
ui-map-sources = Sources
ui-map-search = Search
ui-map-targets = Metadata of the class
ui-map-choose-target = Choose where “{ $source }” goes
ui-map-connected = “{ $source }” goes to { $target }
ui-map-perhaps = Perhaps: { $source }
ui-map-confirm = Confirm
ui-map-confirm-all = Confirm { $count ->
        [one] the suggestion
       *[other] the { $count } suggestions
    }
ui-map-add-field = Add a metadatum
ui-map-add-single = Single metadatum
ui-map-add-complex = Complex metadatum
ui-map-add-child = Add a field
ui-map-unnamed = Unnamed
ui-map-details = Details
ui-map-in-class = In the class
ui-map-complex-hint = Drag a soggetto or a group onto it: fields of the same name connect by themselves.
ui-map-source = Source
ui-map-no-source = It stays empty. Drag a source onto it, or type a text.
ui-map-inherited = It comes from the rule for all files.
ui-map-override = Change it for this rule
ui-map-disconnect = Disconnect
ui-map-unit = Unit previewed
ui-map-no-unit = No unit to show
    .help = Create a document of the tipologia “{ $name }” to see its index here.
ui-map-uncovered = No rule

## Outcomes

ui-outcome-awaited = Awaits its outcome
ui-outcome-open = Load reports…
    .help = Open or drop here the PEC, its attachment or a distribution package.
ui-outcome-practice = Practice mail ({ $count })
    .help = With a real conservator, these reports come by PEC and you drop them here.
ui-outcome-drop = Release to read the reports
ui-outcome-record = Open its report…
ui-outcome-refusal = Record a refusal…
    .help = Do this only if the conservator refused the package or never received it. If it does have it, sending it again would preserve it twice.
ui-outcome-as-refused = Mark as refused
ui-outcome-title = Reports received
    .help = Faldone recognises the package and its hashes, but cannot read the verdict: read it in the text and give it. Reports with the same wording are grouped, and your choice will be proposed next time.
ui-outcome-verdict-later = Undecided
ui-outcome-verdict-accepted = Accepted
ui-outcome-verdict-refused = Refused
ui-outcome-says = Text of the report
ui-outcome-identifier = The conservator’s id of the package
ui-outcome-file-identifier = The conservator’s id of { $name }
ui-outcome-warning = Warning, if any
ui-outcome-reason = Reason
ui-outcome-confirm = Record { $count ->
        [0] the outcomes
        [one] one outcome
       *[other] { $count } outcomes
    }
ui-outcome-recorded = { $count ->
        [one] The outcome was recorded
       *[other] { $count } outcomes were recorded
    }
ui-outcome-quoted = It quotes our id and { $count ->
        [one] the file’s hash
       *[other] the hashes of the { $count } files
    }
    .help = It lacks the hash of these files, so it does not prove their acceptance
ui-outcome-returned = { $count ->
        [one] The returned file is identical to ours
       *[other] The { $count } returned files are identical to ours
    }
    .help = These files are missing or differ from ours: tell the conservator
ui-flag-true = Yes
ui-flag-false = No
ui-map-start-invoiceActive = From the template for active invoices
    .help = The body is the producer and the customer is the recipient. You will have to enter the class code.
ui-map-start-invoicePassive = From the template for passive invoices
    .help = The supplier is the producer and the body is the recipient. You will have to enter the class code.
