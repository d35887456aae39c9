AWSTemplateFormatVersion: "2010-09-09"
Transform: AWS::Serverless-2016-10-31
Description: Hasten, as an open calculator and a pay-per-call API

Parameters:
  Package:
    Description: What target/function.zip holds. A native one runs only on the processor type that built it.
    Type: String
    AllowedValues: [jvm, native-arm64, native-x86_64]
    Default: jvm
  Stage:
    Description: The first segment of the URL's path
    Type: String
    AllowedPattern: "[A-Za-z0-9_-]+"
    Default: prod
  MemoryMegabytes:
    Description: 1769 MB buys one whole processor, which a search needs to end in about 2 s
    Type: Number
    MinValue: 512
    MaxValue: 10240
    Default: 1769
  MaxConcurrency:
    Description: >-
      The most calls that may run at once, or 0 for no cap. A cap must leave 100 of the account's quota
      unreserved, so on a new account with a low quota only 0 deploys.
    Type: Number
    MinValue: 0
    Default: 0
  CalculatorRate:
    Description: Calls a second on each keyless route, over all visitors
    Type: Number
    MinValue: 1
    Default: 10
  ApiRate:
    Description: API calls a second, over all customers
    Type: Number
    MinValue: 1
    Default: 200
  TrialQuota:
    Description: Calls a month for each key on the trial plan
    Type: Number
    MinValue: 1
    Default: 1000
  StandardQuota:
    Description: Calls a month for each key on the standard plan
    Type: Number
    MinValue: 1
    Default: 1000000
  CorsOrigins:
    Description: Origins whose scripts may call the API, between commas, or * for all
    Type: String
    MaxLength: 200
    Default: ""
  LogDays:
    Description: How long the logs, and so the billing records, are kept
    Type: Number
    AllowedValues: [60, 90, 180, 365, 400, 731, 1827, 3653]
    Default: 400
  GatewayLog:
    Description: >-
      Whether the gateway logs each call by its Request-Id. For that the account needs one CloudWatch role for
      API Gateway in the region: existing-role if it has one, and new-role to make one and set it for all its APIs.
    Type: String
    AllowedValues: [disabled, existing-role, new-role]
    Default: disabled
  AlarmEmail:
    Description: An address to tell of alarms, if any
    Type: String
    Default: ""
  MonthlyBudget:
    Description: US dollars a month, over the whole account, past which AlarmEmail is told; or 0 for no alarm
    Type: Number
    MinValue: 0
    Default: 0

Rules:
  BudgetHasAnAddress:
    RuleCondition: !Not [!Equals [!Ref MonthlyBudget, "0"]]
    Assertions:
      - Assert: !Not [!Equals [!Ref AlarmEmail, ""]]
        AssertDescription: MonthlyBudget needs an address to tell. Set AlarmEmail, or set MonthlyBudget=0.

Conditions:
  Jvm: !Equals [!Ref Package, jvm]
  Intel: !Equals [!Ref Package, native-x86_64]
  Capped: !Not [!Equals [!Ref MaxConcurrency, "0"]]
  GatewayLogs: !Not [!Equals [!Ref GatewayLog, disabled]]
  NewGatewayRole: !Equals [!Ref GatewayLog, new-role]
  Mailed: !Not [!Equals [!Ref AlarmEmail, ""]]
  Budgeted: !Not [!Equals [!Ref MonthlyBudget, "0"]]

Resources:
  Function:
    Type: AWS::Serverless::Function
    Properties:
      CodeUri: ../target/function.zip
      Handler: io.quarkus.amazon.lambda.runtime.QuarkusStreamHandler::handleRequest
      Runtime: !If [Jvm, java25, provided.al2023]
      Architectures: [!If [Intel, x86_64, arm64]]
      MemorySize: !Ref MemoryMegabytes
      # Within the gateway's 29 s, so that no call is billed after its client was told it failed.
      Timeout: 28
      ReservedConcurrentExecutions: !If [Capped, !Ref MaxConcurrency, !Ref AWS::NoValue]
      AutoPublishAlias: live
      AutoPublishAliasAllProperties: true
      # SAM does not notice a changed parameter. A changed description publishes a version for it.
      VersionDescription: !Sub ${Package}, ${MemoryMegabytes} MB, origins [${CorsOrigins}]
      # Turned off by name, so that a native package never inherits it from a JVM one.
      SnapStart:
        ApplyOn: !If [Jvm, PublishedVersions, None]
      Role: !GetAtt Role.Arn
      LoggingConfig:
        LogGroup: !Ref Logs
      Environment:
        Variables:
          HASTEN_CORS_ORIGINS: !Ref CorsOrigins
      Events:
        Home:
          Type: Api
          Properties: {RestApiId: !Ref Api, Path: /, Method: ANY}
        Pages:
          Type: Api
          Properties: {RestApiId: !Ref Api, Path: "/{proxy+}", Method: ANY}
        Calls:
          Type: Api
          Properties: {RestApiId: !Ref Api, Path: "/api/{proxy+}", Method: POST, Auth: {ApiKeyRequired: true}}
        # With a key these reach the function, which answers 405.
        OtherMethods:
          Type: Api
          Properties: {RestApiId: !Ref Api, Path: "/api/{proxy+}", Method: ANY, Auth: {ApiKeyRequired: true}}
        Preflights:
          Type: Api
          Properties: {RestApiId: !Ref Api, Path: "/api/{proxy+}", Method: OPTIONS}
        # Lambda deletes a snapshot that has gone unused for 14 days.
        KeepSnapshot:
          Type: Schedule
          Properties:
            Schedule: rate(1 day)
            State: !If [Jvm, ENABLED, DISABLED]
            Input: '{"httpMethod": "GET", "path": "/q/health"}'

  Logs:
    Type: AWS::Logs::LogGroup
    # They are the billing records, so they outlive the stack.
    DeletionPolicy: RetainExceptOnCreate
    UpdateReplacePolicy: Retain
    Properties:
      RetentionInDays: !Ref LogDays

  Role:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - {Effect: Allow, Action: "sts:AssumeRole", Principal: {Service: lambda.amazonaws.com}}
      Policies:
        - PolicyName: WriteOwnLogs
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - {Effect: Allow, Action: ["logs:CreateLogStream", "logs:PutLogEvents"], Resource: !GetAtt Logs.Arn}

  Api:
    Type: AWS::Serverless::Api
    Properties:
      Name: !Ref AWS::StackName
      StageName: !Ref Stage
      # Without it, SAM adds a second stage named "Stage", which has none of these throttles.
      OpenApiVersion: "3.0.1"
      EndpointConfiguration: {Type: REGIONAL}
      # SAM's spelling of */*.
      BinaryMediaTypes: ["*~1*"]
      MinimumCompressionSize: 1024
      Auth:
        ApiKeyRequired: false
      AccessLogSetting: !If
        - GatewayLogs
        - DestinationArn: !GetAtt AccessLogs.Arn
          Format: '{"requestId": "$context.requestId", "extendedRequestId": "$context.extendedRequestId", "time": "$context.requestTime", "key": "$context.identity.apiKeyId", "resource": "$context.resourcePath", "status": "$context.status", "refusal": "$context.error.responseType", "lambdaRequestId": "$context.integration.requestId", "millis": "$context.responseLatency"}'
        - !Ref AWS::NoValue
      MethodSettings:
        - {ResourcePath: "/*", HttpMethod: "*", ThrottlingRateLimit: !Ref CalculatorRate, ThrottlingBurstLimit: 50}
        - {ResourcePath: "/~1api~1{proxy+}", HttpMethod: POST, ThrottlingRateLimit: !Ref ApiRate, ThrottlingBurstLimit: 400}
      # The gateway's own refusals, in the same form as Hasten's. AWS lets nobody reword its 413.
      # The gateway cannot match a list of origins. These are fixed texts, so any origin may read them.
      GatewayResponses:
        INVALID_API_KEY:
          ResponseParameters:
            Headers:
              Content-Type: "'application/problem+json'"
              Access-Control-Allow-Origin: "'*'"
              Access-Control-Expose-Headers: "'Request-Id, Retry-After'"
              Request-Id: context.requestId
          ResponseTemplates:
            application/json: '{"title": "Forbidden", "status": 403, "code": "invalid-key", "detail": "The API key is missing or wrong. Send yours in the X-API-Key header. A new key can take a few minutes to work.", "source": "gateway"}'
        THROTTLED:
          ResponseParameters:
            Headers:
              Content-Type: "'application/problem+json'"
              Access-Control-Allow-Origin: "'*'"
              Access-Control-Expose-Headers: "'Request-Id, Retry-After'"
              Request-Id: context.requestId
              Retry-After: "'2'"
          ResponseTemplates:
            application/json: '{"title": "Too many calls", "status": 429, "code": "rate-limited", "detail": "Too many calls came at once. Try again in a few seconds.", "source": "gateway"}'
        QUOTA_EXCEEDED:
          ResponseParameters:
            Headers:
              Content-Type: "'application/problem+json'"
              Access-Control-Allow-Origin: "'*'"
              Access-Control-Expose-Headers: "'Request-Id, Retry-After'"
              Request-Id: context.requestId
              Retry-After: "'86400'"
          ResponseTemplates:
            application/json: '{"title": "Quota used up", "status": 429, "code": "quota-exceeded", "detail": "This key has used its calls for the month. Ask the owner of this service for a larger plan.", "source": "gateway"}'
        INTEGRATION_TIMEOUT:
          ResponseParameters:
            Headers:
              Content-Type: "'application/problem+json'"
              Access-Control-Allow-Origin: "'*'"
              Access-Control-Expose-Headers: "'Request-Id, Retry-After'"
              Request-Id: context.requestId
          ResponseTemplates:
            application/json: '{"title": "Too slow", "status": 504, "code": "timeout", "detail": "No answer came in time. Try again, or send a smaller problem.", "source": "gateway"}'
        # Any other refusal, such as of a method that the gateway does not know.
        DEFAULT_4XX:
          ResponseParameters:
            Headers:
              Content-Type: "'application/problem+json'"
              Access-Control-Allow-Origin: "'*'"
              Access-Control-Expose-Headers: "'Request-Id, Retry-After'"
              Request-Id: context.requestId
          ResponseTemplates:
            application/json: '{"title": "Refused", "code": "gateway-refused", "detail": "The gateway did not pass this call on. Check its method, address and headers.", "source": "gateway"}'
        # A 500 when Lambda throttles the function and a 502 when it fails, so the body names no status.
        DEFAULT_5XX:
          ResponseParameters:
            Headers:
              Content-Type: "'application/problem+json'"
              Access-Control-Allow-Origin: "'*'"
              Access-Control-Expose-Headers: "'Request-Id, Retry-After'"
              Request-Id: context.requestId
              Retry-After: "'2'"
          ResponseTemplates:
            application/json: '{"title": "Busy or unavailable", "code": "unavailable", "detail": "The service is busy, or could not finish this call. Try again in a few seconds.", "source": "gateway"}'

  AccessLogs:
    Type: AWS::Logs::LogGroup
    Condition: GatewayLogs
    Properties:
      RetentionInDays: !Ref LogDays
      # The stage can log only once the role is set, and DependsOn cannot have a condition.
      Tags: !If [NewGatewayRole, [{Key: after, Value: !Ref GatewayAccount}], !Ref AWS::NoValue]

  # Other APIs of the account may come to rely on these two, so they outlive the stack.
  GatewayAccount:
    Type: AWS::ApiGateway::Account
    Condition: NewGatewayRole
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      CloudWatchRoleArn: !GetAtt GatewayRole.Arn

  GatewayRole:
    Type: AWS::IAM::Role
    Condition: NewGatewayRole
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - {Effect: Allow, Action: "sts:AssumeRole", Principal: {Service: apigateway.amazonaws.com}}
      ManagedPolicyArns:
        - !Sub arn:${AWS::Partition}:iam::aws:policy/service-role/AmazonAPIGatewayPushToCloudWatchLogs

  TrialPlan:
    Type: AWS::ApiGateway::UsagePlan
    Properties:
      UsagePlanName: !Sub ${AWS::StackName}-trial
      ApiStages: [{ApiId: !Ref Api, Stage: !Ref Api.Stage}]
      Throttle: {RateLimit: 2, BurstLimit: 5}
      Quota: {Limit: !Ref TrialQuota, Period: MONTH}

  StandardPlan:
    Type: AWS::ApiGateway::UsagePlan
    # API Gateway fails when two plans join one stage at the same moment.
    DependsOn: TrialPlan
    Properties:
      UsagePlanName: !Sub ${AWS::StackName}-standard
      ApiStages: [{ApiId: !Ref Api, Stage: !Ref Api.Stage}]
      Throttle: {RateLimit: 50, BurstLimit: 100}
      Quota: {Limit: !Ref StandardQuota, Period: MONTH}

  BillingQuery:
    Type: AWS::Logs::QueryDefinition
    Properties:
      Name: !Sub ${AWS::StackName}/billable-calls
      LogGroupNames: [!Ref Logs]
      QueryString: |
        filter event = "usage" and billable = 1
        | fields substr(time, 0, 7) as billingMonth
        | stats count(*) as calls, sum(jobs) as totalJobs by billingMonth, key
        | sort billingMonth desc, calls desc

  Alarms:
    Type: AWS::SNS::Topic

  AlarmMail:
    Type: AWS::SNS::Subscription
    Condition: Mailed
    Properties: {TopicArn: !Ref Alarms, Protocol: email, Endpoint: !Ref AlarmEmail}

  ErrorAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: Hasten or its gateway answered with a server error
      Namespace: AWS/ApiGateway
      MetricName: 5XXError
      Dimensions: [{Name: ApiName, Value: !Ref AWS::StackName}]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Alarms]

  ThrottleAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: Lambda turned calls away; raise MaxConcurrency or the account's limit
      Namespace: AWS/Lambda
      MetricName: Throttles
      Dimensions: [{Name: FunctionName, Value: !Ref Function}]
      Statistic: Sum
      Period: 300
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: [!Ref Alarms]

  Budget:
    Type: AWS::Budgets::Budget
    Condition: Budgeted
    Properties:
      # It has no name, because a new address replaces the budget, and that fails for a named one.
      Budget:
        BudgetType: COST
        TimeUnit: MONTHLY
        BudgetLimit: {Amount: !Ref MonthlyBudget, Unit: USD}
      NotificationsWithSubscribers:
        - Notification: {NotificationType: FORECASTED, ComparisonOperator: GREATER_THAN, Threshold: 100}
          Subscribers: [{SubscriptionType: EMAIL, Address: !Ref AlarmEmail}]
        - Notification: {NotificationType: ACTUAL, ComparisonOperator: GREATER_THAN, Threshold: 100}
          Subscribers: [{SubscriptionType: EMAIL, Address: !Ref AlarmEmail}]

Outputs:
  Url:
    Description: The calculator. The API is under api/v1/.
    Value: !Sub https://${Api}.execute-api.${AWS::Region}.${AWS::URLSuffix}/${Stage}/
  TrialPlan:
    Value: !Ref TrialPlan
  StandardPlan:
    Value: !Ref StandardPlan
  LogGroup:
    Value: !Ref Logs
  GatewayLogGroup:
    Condition: GatewayLogs
    Value: !Ref AccessLogs
  AlarmTopic:
    Value: !Ref Alarms
