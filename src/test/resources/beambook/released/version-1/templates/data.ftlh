<#-- Lists each documented datum that this page has, with its type. The theme tests many of them with ?has_content or ??,
and so would lose a renamed one without an error. -->
<#macro has type value names>
<#list names?split(" ") as name><#if value[name]??><data class="datum">${type}.${name}: ${typeOf(value[name])}</data></#if></#list>
</#macro>
<#function typeOf value>
<#if value?is_markup_output><#return "Html"><#elseif value?is_boolean><#return "boolean"><#elseif value?is_number><#return "number">
<#elseif value?is_sequence><#return "list"></#if>
<#return "text or fields">
</#function>
<#macro fact name value><#if value?has_content><data class="fact">${name} ${value}</data></#if></#macro>

<#macro phrase value>
<@has "Phrase" value "plain html runs"/>
<#list value.runs as run><@has "Run" run "text href formula after"/></#list>
</#macro>
<#macro links list>
<#list list as link><@has "Link" link "kind href language number title thumbnail children"/></#list>
</#macro>
<#macro blocks list>
<#list list as block>
<@has block.kind block {"paragraph": "text", "equation": "formula width number note answer", "table": "header rows", "drawing": "svg caption"}[block.kind]!"kind"/>
<#if block.kind == "paragraph"><@phrase block.text/></#if>
</#list>
</#macro>
<#macro steps list>
<#list list as step><@has "Step" step "id number title blocks"/><@blocks step.blocks/></#list>
</#macro>

<#macro teaching view>
<@has "teaching" view "teacher solution forStudents hints check table variant"/>
<@fact "solution" view.solution + ", for students " + view.forStudents + ", hints " + view.hints?size/>
<#if view.check??>
<@has "check" view.check "data fields"/>
<#list view.check.fields as field><@has "field" field "kind what letter unit sign"/></#list>
</#if>
<#if view.table??>
<@has "variants" view.table "columns rows names problem key csv"/>
<#list view.table.columns as column><@has "column" column "what letter unit sign answer"/></#list>
<#list view.table.rows as row>
<@has "row" row "number href student cells"/>
<@fact "deals" row.number + " " + row.href + " " + row.student + " " + row.cells?map(cell -> cell.plain)?join(" | ")/>
</#list>
</#if>
<#if view.variant??><@has "variant" view.variant "number student problem previous next"/></#if>
</#macro>

<div hidden>
<@has "page" page "kind language book title number body remarks problem cases credits glyphs navigation"/>
<@has "credits" page.credits "source tags description author"/>
<@has "navigation" page.navigation "root trail previous next contents indexes"/>
<@has "indexes" page.navigation.indexes "search topics methods more tags here searchData sidebar"/>
<#list page.navigation.indexes.tags as tag><@has "tag" tag "name href"/></#list>
<@phrase page.title/>
<@links page.navigation.trail + page.navigation.contents/>
<@fact "is" page.kind + " " + page.language + " " + page.number/>
<#if page.cases??><@has "cases" page.cases "introduction list"/></#if>
<#if page.problem??>
<#assign stated = page.problem>
<@has "Problem" stated "figures given wanted opening methods agreement closing results teaching"/>
<@blocks stated.figures/>
<@steps stated.opening + stated.closing/>
<#list stated.methods as method><@has "Method" method "id title steps"/><@steps method.steps/></#list>
<#list stated.results as result><@has "Result" result "what formula width direction"/></#list>
<@fact "shows" "steps " + (stated.opening?has_content || stated.methods?has_content)?c + ", answers " + stated.results?has_content?c + ", remarks " + page.remarks?has_content?c + ", self-check " + (stated.teaching.check??)?c/>
<@teaching stated.teaching/>
</#if>
</div>
